package org.equitour.crossovers.population;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.equitour.api.Setting;

/** Draws two different agents of a group for each pair. */
public final class RandomMating implements Mating {
  /** The settings. */
  public record Settings(
      @Setting(
              value = "0",
              min = 0,
              max = 10_000,
              doc = "Pairs of each group in a generation; 0 for as many as it has agents")
          int pairs) {}

  private final int wanted;

  /** Creates the mating. */
  @Inject
  public RandomMating(Settings settings) {
    wanted = settings.pairs();
  }

  @Override
  public List<Pair> pairs(List<List<Structure.Agent>> groups, SplittableRandom random) {
    List<Pair> pairs = new ArrayList<>();
    for (List<Structure.Agent> group : groups) {
      int size = group.size();
      for (int left = wanted > 0 ? wanted : size; left > 0; left--) {
        int first = random.nextInt(size);
        int second = (first + 1 + random.nextInt(Math.max(1, size - 1))) % size;
        pairs.add(new Pair(group.get(first), group.get(second)));
      }
    }
    return pairs;
  }
}
