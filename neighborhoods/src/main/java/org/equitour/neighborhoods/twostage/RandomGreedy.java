package org.equitour.neighborhoods.twostage;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.equitour.api.search.Neighbors;
import org.equitour.api.search.Network;
import org.equitour.toolkit.Smallest;
import org.jspecify.annotations.Nullable;

/**
 * Orders each route's stops by a walk through them and the depot (Zheng et al. 2022, Algorithm 3).
 * The next node is drawn from the free ones beside it in the best plan, failing that from its
 * candidates, and failing that from all.
 */
final class RandomGreedy {
  private final Network network;
  private final Neighbors neighbors;
  private final @Nullable Adjacency best;
  private final SplittableRandom random;

  /** The nodes that the present walk has yet to visit. */
  private final IntArrayList free = new IntArrayList();

  /** By node plus 1: its index among the free ones, or -1. */
  private final int[] index;

  private final IntArrayList choices = new IntArrayList();

  RandomGreedy(
      Network network, Neighbors neighbors, @Nullable Adjacency best, SplittableRandom random) {
    this.network = network;
    this.neighbors = neighbors;
    this.best = best;
    this.random = random;
    index = new int[network.stops() + 1];
    Arrays.fill(index, -1);
  }

  /** Returns the stops of each route in order, given each stop's route. */
  int[][] order(int[] routeOf) {
    IntArrayList[] members = new IntArrayList[network.routes()];
    Arrays.setAll(members, route -> IntArrayList.of(Adjacency.DEPOT));
    for (int stop = 0; stop < routeOf.length; stop++) {
      members[routeOf[stop]].add(stop);
    }
    int[][] routes = new int[members.length][];
    Arrays.setAll(routes, route -> walk(network.start(route), members[route]));
    return routes;
  }

  private int[] walk(int start, IntArrayList members) {
    for (int k = 0; k < members.size(); k++) {
      index[members.getInt(k) + 1] = k;
    }
    free.addAll(members);
    int[] cycle = new int[members.size()];
    int depotAt = 0;
    choices.clear();
    for (int at = 0; at < cycle.length; at++) {
      IntArrayList from = choices.isEmpty() ? free : choices;
      int node = from.getInt(random.nextInt(from.size()));
      take(node);
      cycle[at] = node;
      choices.clear();
      if (node == Adjacency.DEPOT) {
        depotAt = at;
        leaveDepot(start);
      } else {
        leave(node, start);
      }
    }
    int first = depotAt + 1;
    return IntStream.range(0, cycle.length - 1)
        .map(k -> cycle[(first + k) % cycle.length])
        .toArray();
  }

  private void take(int node) {
    int last = free.popInt();
    if (last != node) {
      free.set(index[node + 1], last);
      index[last + 1] = index[node + 1];
    }
    index[node + 1] = -1;
  }

  private void leave(int stop, int start) {
    if (best != null) {
      consider(best.beside(stop, 0));
      consider(best.beside(stop, 1));
    }
    if (choices.isEmpty()) {
      double reach = 0;
      for (int entry = neighbors.begin(stop); entry < neighbors.end(stop); entry++) {
        consider(neighbors.stop(entry));
        reach = Math.max(reach, neighbors.outward(entry));
      }
      if (network.travel(start, stop) <= reach) {
        consider(Adjacency.DEPOT);
      }
    }
  }

  /** The depot has two links for each route, and its candidates are its nearest free stops. */
  private void leaveDepot(int start) {
    if (free.isEmpty()) {
      return;
    }
    int some = free.getInt(0);
    Smallest nearest = new Smallest(Math.max(1, neighbors.end(some) - neighbors.begin(some)));
    for (int k = 0; k < free.size(); k++) {
      int stop = free.getInt(k);
      nearest.offer(stop, network.travel(start, stop));
      if (best != null && best.joins(stop, Adjacency.DEPOT)) {
        choices.add(stop);
      }
    }
    if (choices.isEmpty()) {
      choices.addElements(0, nearest.toArray());
    }
  }

  private void consider(int node) {
    if (index[node + 1] >= 0) {
      choices.add(node);
    }
  }
}
