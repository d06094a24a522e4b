package org.equitour.neighborhoods.sequential;

/**
 * Thins the neighbours of a stop a beside a depot, for string exchange. Its edge is long, so the
 * gain criterion admits every stop that is nearer than the depot: four in five of all list entries
 * at 25 stops a route. The paper has no such bound.
 *
 * <p>Let r be the cost to the nearest depot. The other string joins the depot at one end, which
 * costs at least r there, and the stop p after a's string at its other end b, which costs at least
 * r(p) - r(b), less the {@link NeighborLists#shortcut}. What is left of the gain splits into a term
 * for a and one for the other string, so one sum tells whether a neighbour is worth a look.
 */
final class DepotBound {
  private final GiantTour tour;
  private final int longest;

  /** By position. */
  private final double[] radius;

  /**
   * By {@link #slot}: the largest term of the strings that lead away from beside a position, for
   * those that end before a stop and for those that end before a depot.
   */
  private final double[] inner;

  private final double[] outer;

  /** By slot: the most that is gained by joining the far end of such a string to a depot. */
  private final double[] joining;

  /** The terms of the present stop, for the two kinds of strings. */
  private double ownInner;

  private double ownOuter;

  DepotBound(GiantTour tour, int longest) {
    this.tour = tour;
    this.longest = longest;
    radius = new double[tour.node.length];
    inner = new double[2 * radius.length];
    outer = new double[inner.length];
    joining = new double[inner.length];
  }

  private static int slot(int beside, int way) {
    return 2 * beside + 1 + (way >> 1);
  }

  /** Works out the terms of all strings of the present tour. */
  void prepare() {
    for (int at = 1; at <= tour.length; at++) {
      radius[at] = tour.lists.radius[tour.node[at]];
    }
    for (int beside = 1; beside <= tour.length; beside++) {
      prepare(beside, -1);
      prepare(beside, 1);
    }
  }

  private void prepare(int beside, int way) {
    double toStop = Double.NEGATIVE_INFINITY;
    double toDepot = Double.NEGATIVE_INFINITY;
    double joined = Double.NEGATIVE_INFINITY;
    int room = tour.stopsBeyond(beside, way);
    for (int m = 1, far = beside + way; m <= Math.min(longest, room); m++, far += way) {
      double edge = tour.edge(far, way);
      double term = tour.edge(beside, way) + edge + Math.abs(radius[beside + way] - radius[far]);
      if (m < room) {
        toStop = Math.max(toStop, term);
      } else {
        toDepot = term;
      }
      joined = m > 1 ? Math.max(joined, edge - radius[far]) : joined;
    }
    inner[slot(beside, way)] = toStop;
    outer[slot(beside, way)] = toDepot;
    joining[slot(beside, way)] = joined;
  }

  /** Turns to the strings of up to so many stops that lead from a away from a depot. */
  void focus(int a, int along, int stops) {
    ownInner = Double.NEGATIVE_INFINITY;
    ownOuter = Double.NEGATIVE_INFINITY;
    for (int n = 0, far = a; n < stops; n++, far += along) {
      double term =
          tour.edge(a, -along) + tour.edge(far, along) - radius[far + along] + tour.lists.shortcut;
      ownInner = Math.max(ownInner, term);
      ownOuter = Math.max(ownOuter, term - radius[far]);
    }
  }

  /**
   * Keeps those of the present stop's neighbours whose strings in one direction may gain over a
   * floor, and returns their number.
   *
   * @param kept takes their indices in the reach
   */
  int thin(Reach reach, int count, int way, double floor, int[] kept) {
    double innerNeed = floor - ownInner;
    double outerNeed = floor - ownOuter;
    int size = 0;
    for (int k = 0; k < count; k++) {
      int slot = slot(reach.at[k], way);
      double cost = reach.cost[k];
      kept[size] = k;
      size += (inner[slot] - cost > innerNeed ? 1 : 0) | (outer[slot] - cost > outerNeed ? 1 : 0);
    }
    return size;
  }

  /** Returns the most that the far end of a string of several stops gains by joining a depot. */
  double joining(int beside, int way) {
    return joining[slot(beside, way)];
  }
}
