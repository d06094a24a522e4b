package org.equitour.neighborhoods.twostage;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.equitour.api.search.Neighbors;
import org.equitour.api.search.Network;

/** One thread's candidate lists, which learn the edges that good plans share. */
final class AdaptiveLists {
  private final Network network;
  private final int[][] lists;
  private Neighbors neighbors;

  AdaptiveLists(Network network, Neighbors given) {
    this.network = network;
    neighbors = given;
    lists = new int[network.stops()][];
    Arrays.setAll(
        lists,
        stop -> IntStream.range(given.begin(stop), given.end(stop)).map(given::stop).toArray());
  }

  Neighbors neighbors() {
    return neighbors;
  }

  /** Lets each edge of both plans overwrite the last entry of a list that lacks it. */
  void learn(Adjacency one, Adjacency other) {
    boolean changed = false;
    for (int stop = 0; stop < lists.length; stop++) {
      int[] list = lists[stop];
      for (int side = 0; side < 2 && list.length > 0; side++) {
        int near = one.beside(stop, side);
        if (near != Adjacency.DEPOT
            && other.joins(stop, near)
            && !IntArrayList.wrap(list).contains(near)) {
          list[list.length - 1] = near;
          changed = true;
        }
      }
    }
    if (changed) {
      neighbors = new Neighbors(network, lists);
    }
  }
}
