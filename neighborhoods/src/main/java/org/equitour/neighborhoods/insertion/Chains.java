package org.equitour.neighborhoods.insertion;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.equitour.api.search.Network;
import org.equitour.api.search.Quota;
import org.equitour.api.search.Variant;
import org.equitour.neighborhoods.fleet.Quotas;

/**
 * Routes that have no vehicle yet, and grow by joining end to end. A chain is known by its two
 * ends, which hold its totals, and is judged as if its home route drove it.
 */
final class Chains {
  private static final int NONE = -1;

  /** Rules that look at whole routes are left to the search after so many stops, to stay quick. */
  private static final long MOST_REVISITS = 20_000_000;

  private final Network network;
  private final Quota quota;
  private final List<Variant> others;
  private final int[] home;

  /** The two stops beside each stop, in no order. */
  private final int[] beside;

  /** By end: the other end; {@link #NONE} for any other stop. */
  private final int[] far;

  private final boolean[] leads;
  private final int[] size;
  private final double[] load;
  private final double[] violation;
  private final int[] nodes;
  private long revisited;
  private int count;

  /** Makes a chain of each stop whose home is a route, and not negative. */
  Chains(Network network, List<Variant> variants, int[] home) {
    this.network = network;
    this.home = home;
    quota = Quotas.first(variants);
    others = Quotas.others(variants);
    beside = new int[2 * home.length];
    Arrays.fill(beside, NONE);
    far = new int[home.length];
    leads = new boolean[home.length];
    size = new int[home.length];
    load = new double[home.length];
    violation = new double[home.length];
    nodes = new int[home.length + 2];
    for (int stop = 0; stop < home.length; stop++) {
      far[stop] = NONE;
      if (home[stop] >= 0) {
        nodes[1] = stop;
        setEnds(stop, stop, 1, quota.amount(stop), judge(home[stop], 1));
        count++;
      }
    }
  }

  int count() {
    return count;
  }

  /** Returns whether two stops end different chains of the same home. */
  boolean mayMeet(int a, int b) {
    return far[a] != NONE && far[b] != NONE && a != b && far[a] != b && home[a] == home[b];
  }

  /**
   * Joins two ends that {@link #mayMeet} by an arc, unless that breaks a rule further. Where costs
   * are symmetric, chains are turned round as needed.
   */
  void join(int from, int to) {
    int route = home[from];
    int first = far[from];
    int last = far[to];
    int stops = size[from] + size[to];
    double sum = load[from] + load[to];
    if ((!network.symmetric() && !(leads[first] && leads[to]))
        || stops > network.problem().fleet().maxStops(route)
        || quota.violation(route, sum)
            > quota.violation(route, load[from]) + quota.violation(route, load[to])) {
      return;
    }
    double allowed = violation[from] + violation[to];
    double forward = judge(route, first, to);
    double backward = forward > allowed && network.symmetric() ? judge(route, last, from) : forward;
    if (Math.min(forward, backward) <= allowed) {
      beside[2 * from + (beside[2 * from] == NONE ? 0 : 1)] = to;
      beside[2 * to + (beside[2 * to] == NONE ? 0 : 1)] = from;
      far[from] = NONE;
      far[to] = NONE;
      if (forward <= allowed) {
        setEnds(first, last, stops, sum, forward);
      } else {
        setEnds(last, first, stops, sum, backward);
      }
      count--;
    }
  }

  private void setEnds(int first, int last, int stops, double sum, double broken) {
    far[first] = last;
    far[last] = first;
    leads[last] = false;
    leads[first] = true;
    size[first] = stops;
    size[last] = stops;
    load[first] = sum;
    load[last] = sum;
    violation[first] = broken;
    violation[last] = broken;
  }

  /** Returns the violation of one chain followed by another, each read from the given end. */
  private double judge(int route, int first, int second) {
    if (others.isEmpty() || revisited > MOST_REVISITS) {
      return 0;
    }
    write(first, nodes, 1);
    write(second, nodes, 1 + size[first]);
    return judge(route, size[first] + size[second]);
  }

  private double judge(int route, int stops) {
    nodes[0] = network.start(route);
    nodes[stops + 1] = network.end(route);
    revisited += stops;
    double sum = 0;
    for (int i = 0; i < others.size(); i++) {
      sum += others.get(i).violation(route, nodes, stops + 2);
    }
    return sum;
  }

  private void write(int end, int[] out, int offset) {
    for (int at = end, before = NONE, i = offset; at != NONE; i++) {
      out[i] = at;
      int next = beside[2 * at] == before ? beside[2 * at + 1] : beside[2 * at];
      before = at;
      at = next;
    }
  }

  /** Returns the stops that end a chain. */
  int[] ends() {
    return IntStream.range(0, far.length).filter(stop -> far[stop] != NONE).toArray();
  }

  /** Returns each chain's stops in order. */
  List<int[]> all() {
    return Arrays.stream(ends()).filter(end -> leads[end]).mapToObj(this::stops).toList();
  }

  private int[] stops(int first) {
    int[] stops = new int[size[first]];
    write(first, stops, 0);
    return stops;
  }
}
