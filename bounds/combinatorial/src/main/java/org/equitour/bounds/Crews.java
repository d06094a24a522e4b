package org.equitour.bounds;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.equitour.api.model.Fleet;
import org.equitour.api.search.Network;

/** The vehicles that may serve a stop at all, grouped into crews that share a start and an end. */
final class Crews {
  private final Network network;

  /** Each route's crew, or -1 if it may have no stops. */
  private final int[] crewOf;

  private final int[] start;
  private final int[] end;
  private final int[] all;

  Crews(Network network) {
    this.network = network;
    crewOf = new int[network.routes()];
    Map<List<Integer>, Integer> crewByNodes = new HashMap<>();
    Map<Integer, Integer> startAt = new HashMap<>();
    Map<Integer, Integer> endAt = new HashMap<>();
    start = new int[network.routes()];
    end = new int[network.routes()];
    for (int route = 0; route < crewOf.length; route++) {
      crewOf[route] = -1;
      if (network.problem().fleet().maxStops(route) > 0) {
        int from = firstAtItsPlace(network.start(route), startAt);
        int to = firstAtItsPlace(network.end(route), endAt);
        int crew = numbered(List.of(from, to), crewByNodes.size(), crewByNodes);
        crewOf[route] = crew;
        start[crew] = from;
        end[crew] = to;
      }
    }
    all = IntStream.range(0, crewByNodes.size()).toArray();
  }

  private int firstAtItsPlace(int node, Map<Integer, Integer> nodeByPlace) {
    return numbered(network.place(node), node, nodeByPlace);
  }

  private static <K> int numbered(K key, int ifNew, Map<K, Integer> numbers) {
    return Objects.requireNonNullElse(numbers.putIfAbsent(key, ifNew), ifNew);
  }

  /** Returns a crew's start node or end node. Crews that start or end at one place share it. */
  int terminal(int crew, boolean starting) {
    return starting ? start[crew] : end[crew];
  }

  /** Returns the different start nodes, or end nodes. */
  int[] terminals(boolean starting) {
    return Arrays.stream(starting ? start : end, 0, all.length).distinct().toArray();
  }

  /** Returns whether every vehicle may serve a stop. */
  boolean anyServes(int stop) {
    return !network.problem().fleet().restricted() || vehicles(stop).isEmpty();
  }

  /** Returns the crews with a vehicle that may serve a stop. Leave the array unchanged. */
  int[] serving(int stop) {
    if (anyServes(stop)) {
      return all;
    }
    Fleet fleet = network.problem().fleet();
    return vehicles(stop).stream()
        .mapToInt(id -> crewOf[fleet.indexOf(id)])
        .filter(crew -> crew >= 0)
        .toArray();
  }

  private List<String> vehicles(int stop) {
    return network.problem().places().get(network.place(stop)).vehicles();
  }
}
