package org.equitour.crossovers.grouping;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.equitour.api.search.Network;
import org.equitour.toolkit.Shuffle;

/** The stops that two or more vehicles may serve. Immutable. */
public final class SharedStops {
  private final int stops;
  private final int[] shared;

  /** Finds them. */
  public SharedStops(Network network) {
    stops = network.stops();
    shared = IntStream.range(0, stops).filter(stop -> isShared(network, stop)).toArray();
  }

  private static boolean isShared(Network network, int stop) {
    int servers = 0;
    for (int route = 0; route < network.routes() && servers < 2; route++) {
      servers += network.mayServe(route, stop) ? 1 : 0;
    }
    return servers > 1;
  }

  /** Returns a share of them, rounded up, in a random order. */
  public int[] sample(double share, SplittableRandom random) {
    int[] order = shared.clone();
    Shuffle.first(order, order.length, random);
    return Arrays.copyOf(order, (int) Math.ceil(share * order.length));
  }

  /** Returns routes without some stops. */
  public int[][] without(int[][] routes, int[] removed) {
    boolean[] gone = new boolean[stops];
    for (int stop : removed) {
      gone[stop] = true;
    }
    return Arrays.stream(routes)
        .map(route -> Arrays.stream(route).filter(stop -> !gone[stop]).toArray())
        .toArray(int[][]::new);
  }
}
