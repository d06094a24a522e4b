package org.equitour.crossovers.population;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;

/**
 * A measure of a population's diversity that is a sum over edges, of a function of how many members
 * use each. Only edges in use are counted, so memory is linear in the stops.
 */
public final class Diversity {
  /** An edge's term of the sum. */
  public interface Term {
    /** Returns the term of an edge that so many of so many members use. */
    double of(int users, int members);
  }

  /** The loss of a child that costs no diversity. */
  private static final double EPSILON = 1e-8;

  private final Long2IntOpenHashMap users = new Long2IntOpenHashMap();

  /** By the number of an edge's users, what the measure gains from one more. */
  private final double[] step;

  /** Starts with none of so many members counted. */
  public Diversity(int members, Term term) {
    step = new double[members + 1];
    Arrays.setAll(step, count -> term.of(count + 1, members) - term.of(count, members));
  }

  <M> Diversity(Population<M> population, Term term) {
    this(population.size(), term);
    population.members().forEach(member -> add(population.species().edges(member)));
  }

  /** Counts a member's edges. */
  public void add(long[] edges) {
    count(edges, 1);
  }

  /** Returns a member's gain for each unit by which the measure falls if it changes so. */
  public double thrift(double gain, EdgeChange change) {
    return gain / Math.max(EPSILON, loss(change));
  }

  /** Returns how much the measure falls if a member changes so. */
  double loss(EdgeChange change) {
    double loss = 0;
    for (long edge : change.removed()) {
      loss += step(users.get(edge) - 1);
    }
    for (long edge : change.added()) {
      loss -= step(users.get(edge));
    }
    return loss;
  }

  /** A parent may have left since its child was made, and a route may use an edge twice. */
  private double step(int count) {
    return step[Math.max(0, Math.min(step.length - 1, count))];
  }

  /** Counts a member's change. */
  public void apply(EdgeChange change) {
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

  /** Returns how many edges any member uses. */
  public int edgesInUse() {
    return users.size();
  }
}
