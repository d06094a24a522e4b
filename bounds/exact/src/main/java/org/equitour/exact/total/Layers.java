package org.equitour.exact.total;

import static org.equitour.exact.total.Routing.DEPOT;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The routes toward one end, as a flow through copies of the stops. Layer q holds the stops that q
 * more follow. So a crew's start and limits matter only on its first arc, and all crews with the
 * same end and permissions share the layers. If no upper limit binds, the top layer stands for "q
 * or more", and without lower limits either it is the only one.
 */
final class Layers {
  private Layers() {}

  /**
   * Adds the variables and the balance rows for crews that share layers, and returns the copies.
   */
  static Passages write(Arcs arcs, List<Integer> crews) {
    int stops = arcs.stops;
    int depth = depth(arcs.routing, crews);
    int steps = open(arcs.routing, crews) ? depth : depth - 1;
    int widest = Collections.max(crews, Comparator.comparingInt(c -> arcs.crews.get(c).most()));
    Passages copies = new Passages(stops, depth * stops, copy -> copy % stops);
    for (int stop = 0; stop < stops; stop++) {
      copies.link(arcs.add(widest, stop, DEPOT), stop, DEPOT);
      for (int index : crews) {
        Crew crew = arcs.crews.get(index);
        for (int size = Math.min(depth, crew.fewestIfUsed());
            size <= Math.min(depth, crew.most());
            size++) {
          copies.link(arcs.add(index, DEPOT, stop), DEPOT, (size - 1) * stops + stop);
        }
      }
      for (int to = 0; to < stops; to++) {
        for (int layer = 0; layer < steps; layer++) {
          int tail = Math.min(layer + 1, depth - 1) * stops + stop;
          copies.link(arcs.add(widest, stop, to), tail, layer * stops + to);
        }
      }
    }
    IntStream.range(0, depth * stops).mapToObj(copies::balance).forEach(arcs.program::add);
    return copies;
  }

  /** Groups the numbers of the crews that can share layers. */
  static Collection<List<Integer>> groups(Routing routing) {
    record Key(int end, BitSet served) {}
    Map<Key, List<Integer>> groups = new LinkedHashMap<>();
    for (int index = 0; index < routing.crews.size(); index++) {
      Crew crew = routing.crews.get(index);
      groups.computeIfAbsent(new Key(crew.end(), crew.served()), k -> new ArrayList<>()).add(index);
    }
    return groups.values();
  }

  private static boolean open(Routing routing, List<Integer> crews) {
    return crews.stream().map(routing.crews::get).anyMatch(routing::unlimited);
  }

  /** Returns the number of layers. An open top lies above every upper limit that binds. */
  static int depth(Routing routing, List<Integer> crews) {
    if (routing.vehicles == 1) {
      return 1;
    }
    int above = open(routing, crews) ? 1 : 0;
    return crews.stream()
        .map(routing.crews::get)
        .mapToInt(crew -> routing.unlimited(crew) ? crew.fewest() : crew.most() + above)
        .reduce(1, Math::max);
  }

  /** Returns about how many variables a group takes. */
  static long size(Routing routing, List<Integer> crews) {
    return (long) depth(routing, crews) * routing.stops * (routing.stops + crews.size());
  }
}
