package org.equitour.crossovers.population;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.equitour.toolkit.Shuffle;

/**
 * Each group stands in a random ring, and each agent mates with the next. An agent of two groups
 * mates in one of them, by lot, so there are as many pairs as agents.
 */
public final class RingMating implements Mating {
  @Override
  public List<Pair> pairs(List<List<Structure.Agent>> groups, SplittableRandom random) {
    Map<Integer, Pair> pairs = new LinkedHashMap<>();
    for (List<Structure.Agent> group : groups) {
      int[] ring = Shuffle.permutation(group.size(), random);
      for (int i = 0; i < ring.length; i++) {
        Pair pair = new Pair(group.get(ring[i]), group.get(ring[(i + 1) % ring.length]));
        pairs.merge(pair.first().current(), pair, (a, b) -> random.nextBoolean() ? a : b);
      }
    }
    return List.copyOf(pairs.values());
  }
}
