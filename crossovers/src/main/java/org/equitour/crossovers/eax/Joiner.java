package org.equitour.crossovers.eax;

import org.equitour.api.tour.Tsp;
import org.equitour.toolkit.tour.Vicinity;
import org.jspecify.annotations.Nullable;

/**
 * Makes one tour of an {@link Intermediate}: again and again it joins the smallest subtour to
 * another by the cheapest exchange of two edges (Nagata and Kobayashi 2013, step 5).
 *
 * <p>The edge outside must end at a candidate of a city inside. A subtour without any such edge
 * looks among the 50 nearest cities, and then at all edges from a few of its own.
 */
final class Joiner {
  /** The allowance of a join that must succeed. It exceeds all sums of a few costs. */
  private static final long ANY = 1L << 59;

  /** Far beyond that, so that one comparison rules out both dear and inner candidates. */
  private static final long INSIDE = 1L << 62;

  private static final int WIDE = 50;
  private static final int NONE = -1;

  private final Tsp tsp;
  private final NearTable near;
  private final Intermediate tour;
  private final Subtours subtours;

  /** {@link Intermediate#dearer}, less {@link #INSIDE} in the subtour that is being joined. */
  private final long[] dearer;

  private final int[] @Nullable [] wide;
  private @Nullable Vicinity vicinity;

  /** The best exchange so far pairs these two ports, and adds this much. */
  private int inner;

  private int outer;
  private long least;
  private long visits;

  Joiner(Tsp tsp, NearTable near, Intermediate tour, Subtours subtours) {
    this.tsp = tsp;
    this.near = near;
    this.tour = tour;
    this.subtours = subtours;
    dearer = tour.dearer;
    wide = new int[tsp.size()][];
  }

  /**
   * Joins all subtours, and returns true. If only a gain is of use, it returns false as soon as it
   * is clear that there will be none.
   */
  boolean join(boolean gainsOnly) {
    subtours.find();
    while (subtours.count() > 1) {
      int smallest = subtours.removeSmallest();
      boolean last = gainsOnly && subtours.count() == 1;
      least = last ? tour.gain() : ANY;
      inner = NONE;
      shift(smallest, -INSIDE);
      // A join that must succeed looks further if all that it meets are fixed edges.
      if (!(scanNear(smallest) && (last || inner != NONE))
          && !(scanWide(smallest) && (last || inner != NONE))) {
        scanAll(smallest);
      }
      shift(smallest, INSIDE);
      visits += subtours.size(smallest);
      if (inner == NONE) {
        return false;
      }
      subtours.absorb(smallest, subtours.at(outer >> 1));
      tour.exchange(inner, outer);
    }
    return !gainsOnly || tour.gain() > 0;
  }

  /** Returns the number of cities that were scanned since the last call. */
  long takeVisits() {
    long taken = visits;
    visits = 0;
    return taken;
  }

  private void shift(int subtour, long amount) {
    for (int segment = subtour; segment != Subtours.END; segment = subtours.next(segment)) {
      for (int at = subtours.first(segment), last = subtours.last(segment); at <= last; at++) {
        dearer[tour.city(at)] += amount;
      }
    }
  }

  /**
   * Returns whether any candidate lies outside. Each exchange is also met from the cheaper of its
   * new edges, so twice a candidate's cost, less the dearer edges at its ends, bounds what it adds.
   */
  private boolean scanNear(int subtour) {
    int[] first = near.first;
    int[] cities = near.cities;
    long[] costs = near.costs;
    for (int segment = subtour; segment != Subtours.END; segment = subtours.next(segment)) {
      for (int at = subtours.first(segment), last = subtours.last(segment); at <= last; at++) {
        int city = tour.city(at);
        long needed = -least - (dearer[city] + INSIDE);
        for (int i = first[city], end = first[city + 1]; i < end; i++) {
          long saving = dearer[cities[i]] - 2 * costs[i];
          if (saving > needed) {
            priceNear(at, cities[i], costs[i]);
            needed = -least - (dearer[city] + INSIDE);
          }
        }
      }
    }
    return inner != NONE || borders(subtour);
  }

  private boolean borders(int subtour) {
    for (int segment = subtour; segment != Subtours.END; segment = subtours.next(segment)) {
      for (int at = subtours.first(segment); at <= subtours.last(segment); at++) {
        int city = tour.city(at);
        for (int i = near.first[city]; i < near.first[city + 1]; i++) {
          if (outside(near.cities[i])) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private boolean outside(int city) {
    return dearer[city] > -INSIDE / 2;
  }

  private void priceNear(int at, int other, long link) {
    int ports = 2 * tour.position(other);
    if (!tsp.symmetric()) {
      price(2 * at, ports + 1);
      price(2 * at + 1, ports);
      return;
    }
    for (int port = 2 * at; port < 2 * at + 2; port++) {
      for (int far = ports; far < ports + 2; far++) {
        long removed = tour.cost(port) + tour.cost(far);
        if (2 * link - removed < least) {
          int b = tour.neighbour(port);
          int d = tour.neighbour(far);
          keep(port, far, link + tsp.cost(b, d) - removed);
          // The other way is new only if neither of its edges is a candidate.
          int a = tour.city(at);
          if (near.radius[a] + near.radius[b] - removed < least) {
            keep(port, tour.mate(far), tsp.cost(a, d) + tsp.cost(b, other) - removed);
          }
        }
      }
    }
  }

  private boolean scanWide(int subtour) {
    boolean any = false;
    for (int segment = subtour; segment != Subtours.END; segment = subtours.next(segment)) {
      for (int at = subtours.first(segment); at <= subtours.last(segment); at++) {
        for (int other : wideAround(tour.city(at))) {
          any |= priceAll(at, other);
        }
      }
    }
    visits += 4L * subtours.size(subtour);
    return any;
  }

  private int[] wideAround(int city) {
    int[] known = wide[city];
    if (known == null) {
      vicinity = vicinity != null ? vicinity : Vicinity.of(tsp.cities());
      known = vicinity.around(city, WIDE, 0);
      wide[city] = known;
    }
    return known;
  }

  /** The ends of segments have edges that are not fixed, since they are new. */
  private void scanAll(int subtour) {
    int at = subtours.last(subtour);
    for (int other = 0; other < tsp.size(); other++) {
      priceAll(at, other);
    }
    visits += tsp.size();
  }

  /** Prices the exchanges at an inner position and another city; says if that lies outside. */
  private boolean priceAll(int at, int other) {
    if (!outside(other)) {
      return false;
    }
    for (int port = 2 * at; port < 2 * at + 2; port++) {
      int far = 2 * tour.position(other) + 1 - port % 2;
      price(port, far);
      if (tsp.symmetric()) {
        price(port, tour.mate(far));
        price(port, far ^ 1);
        price(port, tour.mate(far ^ 1));
      }
    }
    return true;
  }

  /** Tries the exchange that pairs an inner and an outer port. */
  private void price(int port, int other) {
    long added = tour.price(port, other) + tour.price(tour.mate(port), tour.mate(other));
    keep(port, other, added - tour.cost(port) - tour.cost(other));
  }

  /** Only fixed edges cost less than nothing, and they stay. */
  private void keep(int port, int other, long added) {
    if (added < least && tour.cost(port) >= 0 && tour.cost(other) >= 0) {
      least = added;
      inner = port;
      outer = other;
    }
  }
}
