package org.equitour.engine.internal.replan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.equitour.api.search.Network;
import org.equitour.api.search.Variant;

/**
 * Fills one vehicle after another, which tells in a moment about how many are needed. A route
 * begins with the farthest stop that is left, and takes the stops around it that keep its rules.
 */
public final class Packing {
  /** Stops with coordinates are packed in districts of at most this many, for linear time. */
  private static final int DISTRICT = 2500;

  /** So many stops that do not fit close a route. */
  private static final int MISFITS = 40;

  /** A stop is tried in this many of its cheapest positions. */
  private static final int POSITIONS = 16;

  /** Filling a route takes quadratic time, and routes that are longer than this are few. */
  private static final int LONGEST = 300;

  private final Network network;
  private final List<Variant> variants;
  private final boolean[] placed;

  private Packing(Network network, List<Variant> variants) {
    this.network = network;
    this.variants = variants;
    placed = new boolean[network.stops()];
  }

  /**
   * Returns the stops' ids on routes that the first vehicle could each drive, or no routes if they
   * grow long and {@link #strips} cannot stand in. A stop that fits on none is left out.
   */
  public static List<List<String>> of(Network network, List<Variant> variants) {
    return new Packing(network, variants).routes();
  }

  private List<List<String>> routes() {
    List<List<String>> routes = new ArrayList<>();
    long stops = network.stops();
    // The network numbers such stops along a space-filling curve.
    long districts = network.rule().isPresent() ? 1 + stops / DISTRICT : 1;
    for (int district = 0; district < districts; district++) {
      int[] members =
          IntStream.range(
                  (int) (stops * district / districts), (int) (stops * (district + 1) / districts))
              .toArray();
      for (int seed : sorted(members, stop -> -detour(network.start(0), stop, network.end(0)))) {
        int[] nodes = placed[seed] ? new int[0] : around(seed, members);
        if (nodes.length > LONGEST) {
          return network.rule().isPresent() ? strips() : List.of();
        } else if (nodes.length > 2) {
          routes.add(Arrays.stream(nodes, 1, nodes.length - 1).mapToObj(this::id).toList());
        }
      }
    }
    return routes;
  }

  /**
   * Cuts the space-filling curve into the longest valid pieces (Bartholdi and Platzman 1982). Gives
   * up if they are short, as under time windows, where that order is no guide.
   */
  private List<List<String>> strips() {
    List<List<String>> routes = new ArrayList<>();
    for (int first = 0; first < network.stops(); ) {
      int end = first + longestStrip(first);
      if (end == first || routes.size() > 2 * network.stops() / LONGEST) {
        return List.of();
      }
      routes.add(IntStream.range(first, end).mapToObj(this::id).toList());
      first = end;
    }
    return routes;
  }

  /** Doubles the length until it fails, and then bisects. */
  private int longestStrip(int first) {
    int fits = 0;
    int fails = Math.min(network.stops() - first, network.problem().fleet().maxStops(0)) + 1;
    while (fails - fits > 1) {
      int length = Math.min(2 * fits + 1, (fits + fails) / 2);
      int[] nodes = IntStream.rangeClosed(first - 1, first + length).toArray();
      nodes[0] = network.start(0);
      nodes[length + 1] = network.end(0);
      if (valid(nodes)) {
        fits = length;
      } else {
        fails = length;
      }
    }
    return fits;
  }

  /** Returns a route from start to end, which is idle if the seed cannot be served alone. */
  private int[] around(int seed, int[] members) {
    int[] nodes = with(new int[] {network.start(0), network.end(0)}, seed);
    if (!placed[seed]) {
      return nodes;
    }
    int[] left = Arrays.stream(members).filter(stop -> !placed[stop]).toArray();
    int most = Math.min(LONGEST, network.problem().fleet().maxStops(0));
    int misfits = 0;
    for (int stop : sorted(left, other -> network.travel(seed, other))) {
      if (misfits == MISFITS || nodes.length - 2 >= most) {
        break;
      }
      nodes = with(nodes, stop);
      misfits += placed[stop] ? 0 : 1;
    }
    return nodes;
  }

  /** Returns the route with a stop in its cheapest valid position, or else unchanged. */
  private int[] with(int[] nodes, int stop) {
    int[] gaps =
        sorted(
            IntStream.range(1, nodes.length).toArray(),
            at -> detour(nodes[at - 1], stop, nodes[at]));
    int[] longer = new int[nodes.length + 1];
    for (int at : Arrays.copyOf(gaps, Math.min(POSITIONS, gaps.length))) {
      System.arraycopy(nodes, 0, longer, 0, at);
      longer[at] = stop;
      System.arraycopy(nodes, at, longer, at + 1, nodes.length - at);
      if (usable(nodes[at - 1], stop) && usable(stop, nodes[at]) && valid(longer)) {
        placed[stop] = true;
        return longer;
      }
    }
    return nodes;
  }

  private boolean usable(int from, int to) {
    return network.travel(from, to) < network.missing();
  }

  private boolean valid(int[] nodes) {
    return variants.stream().allMatch(rule -> rule.violation(0, nodes, nodes.length) == 0);
  }

  private double detour(int from, int stop, int to) {
    return network.travel(from, stop) + network.travel(stop, to) - network.travel(from, to);
  }

  private String id(int stop) {
    return network.problem().places().get(network.place(stop)).id();
  }

  private static int[] sorted(int[] items, IntToDoubleFunction key) {
    double[] keys = Arrays.stream(items).mapToDouble(key).toArray();
    return IntStream.range(0, items.length)
        .boxed()
        .sorted(Comparator.comparingDouble(index -> keys[index]))
        .mapToInt(index -> items[index])
        .toArray();
  }
}
