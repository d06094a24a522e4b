package org.equitour.crossovers.multiroute;

import it.unimi.dsi.fastutil.ints.IntArrayList;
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
    for (int i = 0; i < set.length; i += 2) {
      wiring.link(set[i], set[i + 1]);
    }
    while (true) {
      strands.trace();
      int lacking = strands.assign();
      Strand subtour = strands.smallestSubtour();
      if (lacking != Strands.NONE) {
        splitter.splitFor(lacking);
      } else if (subtour != null) {
        joiner.join(subtour);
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
    IntArrayList ports = new IntArrayList();
    for (int i = 0; i < strands.paths(); i++) {
      Strand path = strands.path(i);
      wiring.walk(path.first, ports);
      IntArrayList stops = new IntArrayList(path.stops);
      for (int k = 1; k < ports.size(); k++) {
        int stop = layout.nodeOf(ports.getInt(k));
        if (layout.network.mayServe(path.vehicle, stop)) {
          stops.add(stop);
        }
      }
      routes[path.vehicle] = stops.toIntArray();
    }
    return routes;
  }
}
