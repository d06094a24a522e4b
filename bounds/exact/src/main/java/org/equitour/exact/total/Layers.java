package org.equitour.exact.total;

import static org.equitour.exact.total.Routing.DEPOT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.equitour.api.exact.Node;
import org.equitour.api.exact.Row;

/**
 * The routes toward one end, as a flow through copies of the stops. Layer q holds the stops that q
 * more follow. So a crew's start and limits matter only on its first arc, and all crews with the
 * same end and permissions share the layers. If no upper limit binds, the top layer stands for "q
 * or more", and without lower limits either it is the only one.
 */
final class Layers {
  private static final int NONE = -1;
  private static final double VIOLATED = 0.05;

  private final Arcs arcs;
  private final int stops;
  private final int depth;

  /** By layer and stop, the arcs that leave the copy, as pairs of variable and head. */
  private final List<List<int[]>> leaving = new ArrayList<>();

  private final List<List<int[]>> entering = new ArrayList<>();

  /** Adds the variables and the balance rows for crews that share layers. */
  Layers(Arcs arcs, List<Integer> crews) {
    this.arcs = arcs;
    stops = arcs.stops;
    depth = depth(arcs.routing, crews);
    for (int copy = 0; copy < depth * stops; copy++) {
      leaving.add(new ArrayList<>());
      entering.add(new ArrayList<>());
    }
    int widest = crews.stream().max((a, b) -> crew(a).most() - crew(b).most()).orElseThrow();
    boolean open = open(arcs.routing, crews);
    for (int stop = 0; stop < stops; stop++) {
      link(arcs.add(widest, stop, DEPOT), stop, NONE);
      for (int crew : crews) {
        for (int size = crew(crew).fewestIfUsed(); size <= depth; size++) {
          if (size <= crew(crew).most()) {
            link(arcs.add(crew, DEPOT, stop), NONE, (size - 1) * stops + stop);
          }
        }
      }
      for (int to = 0; to < stops; to++) {
        for (int layer = 1; layer < depth + (open ? 1 : 0); layer++) {
          int tail = Math.min(layer, depth - 1) * stops + stop;
          link(arcs.add(widest, stop, to), tail, (layer - 1) * stops + to);
        }
      }
    }
    for (int copy = 0; copy < depth * stops; copy++) {
      Row balance = Row.exactly(0);
      entering.get(copy).forEach(arc -> balance.add(arc[0], 1));
      leaving.get(copy).forEach(arc -> balance.add(arc[0], -1));
      arcs.program.add(balance);
    }
  }

  private Crew crew(int index) {
    return arcs.crews.get(index);
  }

  private void link(int variable, int tail, int head) {
    if (variable >= 0 && tail != NONE) {
      leaving.get(tail).add(new int[] {variable, head});
    }
    if (variable >= 0 && head != NONE) {
      entering.get(head).add(new int[] {variable, tail});
    }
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

  /** An open top lies above every upper limit that binds. */
  private static int depth(Routing routing, List<Integer> crews) {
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

  /**
   * Cuts off flow that turns back at once: what enters a copy from a stop leaves it for another.
   */
  void separate(Node node) {
    double[] turning = new double[stops];
    for (int copy = 0; copy < depth * stops; copy++) {
      Arrays.fill(turning, 0);
      double through = 0;
      for (int[] arc : leaving.get(copy)) {
        through += node.value(arc[0]);
      }
      if (through > VIOLATED) {
        for (List<int[]> side : List.of(entering.get(copy), leaving.get(copy))) {
          side.stream()
              .filter(arc -> arc[1] != NONE)
              .forEach(arc -> turning[arc[1] % stops] += node.value(arc[0]));
        }
        double most = through + VIOLATED;
        int at = copy;
        IntStream.range(0, stops)
            .filter(stop -> turning[stop] > most)
            .forEach(stop -> node.cut(noTurn(at, stop)));
      }
    }
  }

  private Row noTurn(int copy, int stop) {
    Row row = Row.atMost(0);
    entering.get(copy).stream().filter(arc -> ends(arc, stop)).forEach(arc -> row.add(arc[0], 1));
    leaving.get(copy).stream().filter(arc -> !ends(arc, stop)).forEach(arc -> row.add(arc[0], -1));
    return row;
  }

  private boolean ends(int[] arc, int stop) {
    return arc[1] != NONE && arc[1] % stops == stop;
  }
}
