package org.equitour.api.tour;

import java.util.Arrays;

/**
 * A travelling salesman problem: cities, and edges that every tour must hold. Immutable. A tour is
 * an array of all cities in order, which may begin with any of them.
 *
 * <p>Searches compare {@link #cost}s, which are whole numbers, so that gains are exact and no
 * search cycles through rounding. Costs also carry the rules: a missing arc costs more than any
 * tour of usable arcs, and a fixed edge earns a bonus that outweighs several missing arcs. So a
 * search that only ever shortens a tour needs no code for either. No tour's length overflows.
 */
public final class Tsp {
  /** The partner of a city that has none. */
  public static final int NONE = -1;

  private final Cities cities;
  private final TourCosts costs;
  private final int[] fixedEnds;

  /** At 2c and 2c + 1, the partners of city c; if arcs have a direction, its head and its tail. */
  private final int[] partners;

  private final boolean anyFixed;
  private final boolean symmetric;
  private final long bonus;

  /**
   * Takes the cities, and the two ends of each fixed edge in turn. Among asymmetric cities a fixed
   * edge leads from the first to the second. Takes O(n) for many points, and otherwise O(n^2).
   *
   * @throws IllegalArgumentException if a city would have too many fixed edges
   */
  public Tsp(Cities cities, int... fixedEnds) {
    this.cities = cities;
    this.fixedEnds = fixedEnds.clone();
    symmetric = cities.symmetric();
    anyFixed = fixedEnds.length > 0;
    partners = new int[2 * cities.size()];
    Arrays.fill(partners, NONE);
    for (int i = 0; i < fixedEnds.length; i += 2) {
      bind(fixedEnds[i], fixedEnds[i + 1], 0);
      bind(fixedEnds[i + 1], fixedEnds[i], 1);
    }
    costs = new TourCosts(cities, fixedEnds.length / 2);
    bonus = TourCosts.BONUS_IN_MISSING_ARCS * costs.missing();
  }

  private void bind(int city, int partner, int side) {
    int slot = 2 * city + (!symmetric ? side : partners[2 * city] == NONE ? 0 : 1);
    if (partners[slot] != NONE || city == partner || (symmetric && fixed(city, partner))) {
      throw new IllegalArgumentException("city " + city + " has a fixed edge too many");
    }
    partners[slot] = partner;
  }

  /** Returns the cities, with their true distances. */
  public Cities cities() {
    return cities;
  }

  /** Returns the number of cities. */
  public int size() {
    return cities.size();
  }

  /** Returns whether every arc costs the same as its reverse. */
  public boolean symmetric() {
    return symmetric;
  }

  /** Returns an arc's distance times the {@link #scale}, rounded down, with the rules. Hot. */
  public long cost(int from, int to) {
    long cost = costs.get(from, to);
    return anyFixed && fixed(from, to) ? cost - bonus : cost;
  }

  /** Returns the sum of a tour's costs, plus the bonuses that a valid tour earns. */
  public long length(int[] tour) {
    // A tour of two cities takes their one edge twice.
    long length = (symmetric && size() == 2 ? fixedEnds.length : fixedEnds.length / 2) * bonus;
    for (int i = 0; i < tour.length; i++) {
      length += cost(tour[i == 0 ? tour.length - 1 : i - 1], tour[i]);
    }
    return length;
  }

  /**
   * Returns the cost of one unit of distance: a power of two, which in all but extreme cases makes
   * the dearest arc cost between 2^30 and 2^40.
   */
  public double scale() {
    return costs.scale();
  }

  /** Returns the cost of a missing arc. A tour is valid just if its length is below this. */
  public long missing() {
    return costs.missing();
  }

  /** Returns whether all distances are known to be whole, so that a bound may be rounded up. */
  public boolean whole() {
    return costs.whole();
  }

  /** Returns whether every tour must hold an arc. Hot. */
  public boolean fixed(int from, int to) {
    return partners[2 * from] == to || (symmetric && partners[2 * from + 1] == to);
  }

  /**
   * Returns a city that a fixed edge joins to this one, or {@link #NONE}.
   *
   * @param side 0 or 1; among asymmetric cities, 0 asks for the successor
   */
  public int partner(int city, int side) {
    return partners[2 * city + side];
  }

  /** Returns the fixed edges, as the constructor takes them. */
  public int[] fixedEnds() {
    return fixedEnds.clone();
  }
}
