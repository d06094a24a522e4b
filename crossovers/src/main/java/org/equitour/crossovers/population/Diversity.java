package org.equitour.crossovers.population;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;

/**
 * A measure of a population's diversity that is a sum over edges, of a function of how many members
 * use each. Only edges in use are counted, so memory is linear in the stops.
 */
final class Diversity {
  /** An edge's term of the sum. */
  interface Term {
    double of(int users, int members);
  }

  private final Long2IntOpenHashMap users = new Long2IntOpenHashMap();

  /** By the number of an edge's users, what the measure gains from one more. */
  private final double[] step;

  <M> Diversity(Population<M> population, Term term) {
    int members = population.size();
    step = new double[members + 1];
    Arrays.setAll(step, count -> term.of(count + 1, members) - term.of(count, members));
    for (M member : population.members()) {
      count(population.species().edges(member), 1);
    }
  }

  /** Returns how much the measure falls if a member changes so. */
  double loss(EdgeChange change) {
    double loss = 0;
    for (long edge : change.removed()) {
      // The parent may have left since the child was made.
      loss += step[Math.max(0, users.get(edge) - 1)];
    }
    for (long edge : change.added()) {
      loss -= step[users.get(edge)];
    }
    return loss;
  }

  void apply(EdgeChange change) {
    count(change.removed(), -1);
    count(change.added(), 1);
  }

  private void count(long[] edges, int more) {
    for (long edge : edges) {
      if (users.addTo(edge, more) + more == 0) {
        users.remove(edge);
      }
    }
  }

  int users(long edge) {
    return users.get(edge);
  }

  int edgesInUse() {
    return users.size();
  }
}
