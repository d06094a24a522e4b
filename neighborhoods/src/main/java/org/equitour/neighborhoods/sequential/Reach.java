package org.equitour.neighborhoods.sequential;

import org.equitour.api.search.Neighbors;

/** Reads a node's neighbour list as far as a bound on the cost allows, depot copies included. */
final class Reach {
  /** The positions that were last found, and the costs to them. */
  final int[] at;

  final double[] cost;

  private final GiantTour tour;
  private final NeighborLists lists;

  Reach(GiantTour tour) {
    this.tour = tour;
    lists = tour.lists;
    at = new int[tour.node.length];
    cost = new double[at.length];
  }

  /** Finds the neighbours of a position that cost less than a bound, and returns their number. */
  int within(int from, double bound) {
    if (!(bound > 0)) {
      return 0;
    }
    int node = tour.node[from];
    return tour.isStop(from) ? aroundStop(node, bound) : aroundDepot(node, bound);
  }

  private int aroundStop(int stop, double bound) {
    Neighbors neighbors = lists.below(stop, bound);
    int count = 0;
    for (int entry = neighbors.begin(stop), end = neighbors.end(stop);
        entry < end && neighbors.outward(entry) < bound;
        entry++) {
      count = add(count, tour.position[neighbors.stop(entry)], neighbors.outward(entry));
    }
    if (lists.radius[stop] >= bound) {
      return count;
    }
    for (int depot : lists.nearStop[stop]) {
      double travel = tour.network.travel(stop, lists.node(depot));
      if (travel >= bound) {
        break;
      }
      count = addCopies(count, depot, travel);
    }
    return count;
  }

  private int aroundDepot(int node, double bound) {
    int count = 0;
    for (int stop : lists.nearDepot[lists.site(node) - tour.network.stops()]) {
      double travel = tour.network.travel(stop, node);
      if (travel >= bound) {
        break;
      }
      count = add(count, tour.position[stop], travel);
    }
    // An edge between two depots is an idle route, which costs nothing wherever they are.
    for (int depot = 0; depot < lists.depots(); depot++) {
      count = addCopies(count, depot, 0);
    }
    return count;
  }

  private int addCopies(int found, int depot, double travel) {
    int count = found;
    for (int copy = tour.firstCopy(depot); copy != GiantTour.ABSENT; copy = tour.nextCopy(copy)) {
      count = add(count, copy, travel);
    }
    return count;
  }

  private int add(int count, int position, double travel) {
    at[count] = position;
    cost[count] = travel;
    return position == GiantTour.ABSENT ? count : count + 1;
  }
}
