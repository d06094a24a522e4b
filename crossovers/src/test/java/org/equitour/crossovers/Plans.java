package org.equitour.crossovers;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.equitour.api.search.Network;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Score;
import org.equitour.toolkit.Shuffle;

/** Random plans, and plain readings of plans that share nothing with the crossover. */
public final class Plans {
  private Plans() {}

  /** Each stop goes to a random vehicle that may serve it; if asked, first one to each. */
  public static Routes random(Network network, boolean busy, SplittableRandom random) {
    int[] order = Shuffle.permutation(network.stops(), random);
    int[] vehicle = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      vehicle[i] = busy && i < network.routes() ? i : random.nextInt(network.routes());
      while (!network.mayServe(vehicle[i], order[i])) {
        vehicle[i] = random.nextInt(network.routes());
      }
    }
    int[][] stops = new int[network.routes()][];
    for (int route = 0; route < stops.length; route++) {
      int own = route;
      stops[route] =
          IntStream.range(0, order.length)
              .filter(i -> vehicle[i] == own)
              .map(i -> order[i])
              .toArray();
    }
    return new Routes(stops, new Score(0, 0));
  }

  /** Returns the multiset of edges between places. */
  public static List<List<Integer>> edges(Network network, int[][] stops) {
    List<List<Integer>> edges = new ArrayList<>();
    for (int route = 0; route < stops.length; route++) {
      int from = network.start(route);
      for (int stop : stops[route]) {
        edges.add(edge(network, from, stop));
        from = stop;
      }
      edges.add(edge(network, from, network.end(route)));
    }
    return edges;
  }

  public static List<Integer> edge(Network network, int from, int to) {
    int tail = network.place(from);
    int head = network.place(to);
    return network.symmetric() && head < tail ? List.of(head, tail) : List.of(tail, head);
  }

  public static double travel(Network network, int route, int[] stops) {
    double travel = 0;
    int from = network.start(route);
    for (int stop : stops) {
      travel += network.travel(from, stop);
      from = stop;
    }
    return travel + network.travel(from, network.end(route));
  }
}
