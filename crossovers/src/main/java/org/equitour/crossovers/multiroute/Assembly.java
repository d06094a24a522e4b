package org.equitour.crossovers.multiroute;

import java.util.Arrays;
import org.equitour.api.search.Neighbors;
import org.equitour.crossovers.multiroute.Strands.Strand;

/** Applies E-sets to a {@link Wiring}, repairs and prices the child, and writes it out. */
final class Assembly {
  private final Wiring wiring;
  private final Layout layout;
  private final Strands strands;
  private final Judge judge;
  private final Splitter splitter;
  private final SubtourJoiner joiner;

  Assembly(Wiring wiring, Judge judge, Neighbors neighbors) {
    this.wiring = wiring;
    this.judge = judge;
    layout = wiring.layout;
    strands = new Strands(wiring);
    splitter = new Splitter(wiring, strands, judge, neighbors);
    joiner = new SubtourJoiner(wiring, strands, judge, neighbors);
  }

  /** Returns whether the edges that an E-set takes out are all still there. */
  boolean admits(int[] set) {
    for (int port : set) {
      if (wiring.mate(port) != (port ^ 1)) {
        return false;
      }
    }
    return true;
  }

  /** Applies an E-set and repairs the child. Returns how much more it costs than the parent. */
  double apply(int[] set) {
    return apply(set, Double.POSITIVE_INFINITY);
  }

  /**
   * As above, but gives up a child that still needs repair when it travels so much more than the
   * wiring did before. Its price is then infinite, and it must be rolled back.
   */
  double apply(int[] set, double patience) {
    double longer = 0;
    for (int port : set) {
      longer -= wiring.cost(port) / 2;
    }
    for (int i = 0; i < set.length; i += 2) {
      wiring.link(set[i], set[i + 1]);
      longer += wiring.cost(set[i]);
    }
    while (true) {
      strands.trace();
      int lacking = strands.assign();
      Strand subtour = strands.smallestSubtour();
      if (longer > patience && (lacking != Strands.NONE || subtour != null)) {
        return Double.POSITIVE_INFINITY;
      } else if (lacking != Strands.NONE) {
        splitter.splitFor(lacking);
      } else if (subtour != null) {
        longer += joiner.join(subtour, patience - longer);
        if (longer == Double.POSITIVE_INFINITY) {
          return longer;
        }
      } else {
        return judge.price(strands);
      }
    }
  }

  /** Returns the present child, without the stops whose vehicle may not serve them. */
  int[][] routes(int[][] parent) {
    strands.trace();
    strands.assign();
    int[][] routes = parent.clone();
    for (int i = 0; i < strands.paths(); i++) {
      Strand path = strands.path(i);
      int[] stops = wiring.stops(path.first, path.stops);
      routes[path.vehicle] =
          layout.network.problem().fleet().restricted()
              ? Arrays.stream(stops)
                  .filter(stop -> layout.network.mayServe(path.vehicle, stop))
                  .toArray()
              : stops;
    }
    return routes;
  }
}
