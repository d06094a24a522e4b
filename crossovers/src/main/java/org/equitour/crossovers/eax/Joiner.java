package org.equitour.crossovers.eax;

import java.util.Arrays;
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
  /** The allowance of a join that must succeed. Twice any cost can be added to it. */
  private static final long ANY = Long.MAX_VALUE / 2;

  private static final int WIDE = 50;
  private static final int NONE = -1;

  private final Tsp tsp;
  private final NearTable near;
  private final Intermediate tour;
  private final Subtours subtours;

  /** By city, 1 while it is outside the subtour that is being joined, and else 0. */
  private final byte[] outside;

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
    outside = new byte[tsp.size()];
    Arrays.fill(outside, (byte) 1);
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
      mark(smallest, (byte) 0);
      if (!scanNear(smallest) && !scanWide(smallest)) {
        scanAll(smallest);
      }
      mark(smallest, (byte) 1);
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

  private void mark(int subtour, byte value) {
    for (int segment = subtour; segment != Subtours.END; segment = subtours.next(segment)) {
      for (int at = tour.first(segment), last = tour.last(segment); at <= last; at++) {
        outside[tour.city(at)] = value;
      }
    }
  }

  /** Returns whether any candidate lies outside. */
  private boolean scanNear(int subtour) {
    int[] first = near.first;
    int[] cities = near.cities;
    int any = 0;
    for (int segment = subtour; segment != Subtours.END; segment = subtours.next(segment)) {
      for (int at = tour.first(segment), last = tour.last(segment); at <= last; at++) {
        int city = tour.city(at);
        int border = 0;
        for (int i = first[city], end = first[city + 1]; i < end; i++) {
          border |= outside[cities[i]];
        }
        if (border != 0) {
          scanAround(at, city);
        }
        any |= border;
      }
    }
    return any != 0;
  }

  /**
   * An exchange is priced only if a bound lets it win. The bounds hold for all exchanges that the
   * scan does not also meet from a cheaper one of their new edges.
   */
  private void scanAround(int at, int city) {
    int left = neighbour(2 * at);
    int right = neighbour(2 * at + 1);
    long toLeft = tsp.cost(city, left);
    long toRight = tsp.cost(city, right);
    long leftRadius = near.radius[left];
    long rightRadius = near.radius[right];
    for (int i = near.first[city], end = near.first[city + 1]; i < end; i++) {
      int other = near.cities[i];
      if (outside[other] != 0) {
        long link = near.costs[i];
        long leftBound = link + Math.min(link, leftRadius) - toLeft;
        long rightBound = link + Math.min(link, rightRadius) - toRight;
        int ports = 2 * tour.position(other);
        for (int port = ports; port < ports + 2; port++) {
          long room = least + tsp.cost(other, neighbour(port));
          if (leftBound < room) {
            price(2 * at, port);
          }
          if (rightBound < room) {
            price(2 * at + 1, port);
          }
        }
      }
    }
  }

  private boolean scanWide(int subtour) {
    boolean any = false;
    for (int segment = subtour; segment != Subtours.END; segment = subtours.next(segment)) {
      for (int at = tour.first(segment); at <= tour.last(segment); at++) {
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
    int at = tour.last(subtour);
    for (int other = 0; other < outside.length; other++) {
      priceAll(at, other);
    }
    visits += outside.length;
  }

  /** Prices the exchanges at an inner position and another city; says if that lies outside. */
  private boolean priceAll(int at, int other) {
    if (outside[other] == 0) {
      return false;
    }
    for (int sides = 0; sides < 4; sides++) {
      price(2 * at + (sides & 1), 2 * tour.position(other) + (sides >> 1));
    }
    return true;
  }

  /** Tries both ways to reconnect the edges at an inner and an outer port. */
  private void price(int port, int other) {
    int a = tour.city(port >> 1);
    int b = neighbour(port);
    int c = tour.city(other >> 1);
    int d = neighbour(other);
    long removed = tsp.cost(a, b) + tsp.cost(c, d);
    keep(port, other, tsp.cost(a, c) + tsp.cost(b, d) - removed);
    keep(port, tour.mate(other), tsp.cost(a, d) + tsp.cost(b, c) - removed);
  }

  private void keep(int port, int other, long added) {
    if (added < least) {
      least = added;
      inner = port;
      outer = other;
    }
  }

  private int neighbour(int port) {
    return tour.city(tour.mate(port) >> 1);
  }
}
