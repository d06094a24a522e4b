package org.equitour.crossovers.partition;

import jakarta.inject.Inject;
import org.equitour.api.Setting;

/**
 * GPX2 (Tinós, Whitley and Ochoa 2020): the candidates are alternating cycles, and those that the
 * parents cross differently are fused and tried again.
 */
public final class Gpx2 extends PartitionCrossover {
  /** The settings. */
  public record Settings(
      @Setting(
              value = "5",
              min = 0,
              max = 1000,
              doc = "Rounds of fusing neighbouring candidates; 0 turns off both kinds of fusion")
          int fusions,
      @Setting(
              value = "1000",
              min = 1,
              max = 1e9,
              doc = "The most rounds of choosing cycles, and of testing nested candidates")
          int rounds) {}

  private final Settings settings;

  /** Creates the crossover. */
  @Inject
  public Gpx2(Settings settings) {
    this.settings = settings;
  }

  @Override
  void divide(Partition partition) {
    int rounds = settings.rounds();
    Groups groups = new Groups(partition, AlternatingCycles.assign(partition.graph(), rounds));
    groups.acceptAll(rounds);
    if (settings.fusions() > 0) {
      for (int i = 0; i < settings.fusions() && Fusions.ofNeighbors(partition, groups); i++) {
        groups.acceptAll(rounds);
      }
      Fusions.ofNested(partition, groups);
      groups.acceptAll(rounds);
    }
  }
}
