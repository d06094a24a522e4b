package org.equitour.crossovers.eax;

import jakarta.inject.Inject;
import java.util.function.Supplier;
import org.equitour.api.Setting;
import org.equitour.api.search.Run;
import org.equitour.api.tour.TourCandidates;
import org.equitour.api.tour.TourCrossover;
import org.equitour.api.tour.Tsp;

/**
 * The edge assembly crossover (Nagata and Kobayashi 2013). The edges in which the parents differ
 * fall into {@link AbCycles}. A child is the first parent with some of those cycles, its E-set,
 * taken from the second, and with the subtours joined that this leaves. Under asymmetric costs no
 * path is reversed.
 */
public final class Eax implements TourCrossover {
  /** The ways to choose an E-set. */
  public enum Rule {
    /** One cycle. */
    SINGLE,
    /** Each cycle with a chance of one half. */
    RANDOM,
    /** A number of cycles at random. */
    MULTIPLE,
    /** A large cycle, and the smaller ones at the subtours that it leaves. */
    BLOCK,
    /** A large cycle, and those around it that make the border between the parents short. */
    BLOCK2
  }

  /** The settings. */
  public record Settings(
      @Setting(value = "single", doc = "How a child's cycles are chosen") Rule rule,
      @Setting(value = "5", min = 1, max = 1e6, doc = "The cycles of the rule multiple") int cycles,
      @Setting(value = "nearest:count=10", doc = "The edges that may join subtours")
          TourCandidates candidates) {}

  private final Settings settings;

  /** Creates the crossover. */
  @Inject
  public Eax(Settings settings) {
    this.settings = settings;
  }

  @Override
  public Supplier<Breeder> prepare(Tsp tsp, Run run) {
    if (tsp.size() < 3) {
      return () -> (first, second, random) -> first.clone();
    }
    NearTable near = NearTable.eitherWay(tsp, settings.candidates().choose(tsp, run).lists());
    return () -> new EaxBreeder(tsp, near, settings);
  }
}
