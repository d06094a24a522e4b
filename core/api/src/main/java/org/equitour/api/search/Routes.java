package org.equitour.api.search;

import java.util.Arrays;

/** A scored snapshot of a solution: what searches and threads pass to each other. Immutable. */
public final class Routes {
  private final int[][] stops;
  private final Score score;
  private final boolean provenBest;

  /** Takes each route's stops in order. The arrays are not copied: leave them unchanged. */
  public Routes(int[][] stops, Score score) {
    this(stops, score, false);
  }

  private Routes(int[][] stops, Score score, boolean provenBest) {
    this.stops = stops;
    this.score = score;
    this.provenBest = provenBest;
  }

  /** Returns these valid routes with the claim that none rank better, by the whole key. */
  public Routes asProvenBest() {
    return new Routes(stops, score, true);
  }

  /** Returns whether it is proven that no routes rank better, so that a solve may end with them. */
  public boolean provenBest() {
    return provenBest;
  }

  /** Returns a copy of one route's stops. */
  public int[] stops(int route) {
    return stops[route].clone();
  }

  /** Returns a copy of every route's stops. */
  public int[][] stops() {
    return Arrays.stream(stops).map(int[]::clone).toArray(int[][]::new);
  }

  /** Returns how good the routes are. */
  public Score score() {
    return score;
  }

  /** Returns the other routes if they are better, else these. */
  public Routes orBetter(Routes other) {
    return other.score.betterThan(score) ? other : this;
  }
}
