package org.equitour.neighborhoods.linked;

import java.util.Arrays;
import org.equitour.api.search.Neighbors;
import org.equitour.api.search.Network;

/**
 * Finds the cheapest of the places that it is shown for one stop of a {@link Draft}. There only the
 * shortest detour on each route can win.
 *
 * <p>Which of two places is shorter cannot be foreseen, so they are compared without a branch, as
 * <i>keys</i>: longs that sort as the detours do, and whose last bits hold the node before the
 * place.
 */
public final class DraftPlace {
  /** Above every key, and low enough that differences do not overflow. */
  private static final long NONE = Long.MAX_VALUE >> 1;

  private final Draft draft;
  private final Network network;
  private final int[] next;
  private final int[] previous;
  private final int[] route;
  private final double[] arc;
  private final long nodeBits;
  private final boolean restricted;

  private int stop;
  private int except;

  /** The route that most places are on, and its least key. */
  private int home;

  private long homeKey;

  /** The other routes with places, and their least keys. */
  private int[] others = new int[16];

  private long[] otherKeys = new long[16];
  private int otherCount;

  private int after;
  private double price;
  private boolean hindered;

  /** The way to the last neighbour that was tried. A farther place seldom costs less. */
  private double reach;

  /** Creates the finder for a draft. */
  public DraftPlace(Draft draft) {
    this.draft = draft;
    network = draft.network;
    next = draft.links.next;
    previous = draft.links.previous;
    route = draft.links.route;
    arc = draft.links.arc;
    nodeBits = 2L * Integer.highestOneBit(network.nodes()) - 1;
    restricted = network.problem().fleet().restricted();
  }

  /**
   * Starts on a stop that most likely joins the given route. The place after the node {@code
   * overlooked}, which may be -1, is left out, and so is any whose price reaches the limit.
   */
  public void begin(int unrouted, int likelyRoute, int overlooked, double limit) {
    stop = unrouted;
    home = likelyRoute;
    homeKey = NONE;
    except = overlooked;
    after = -1;
    price = limit;
    hindered = false;
    reach = 0;
  }

  /** Tries both sides of up to so many of the stop's routed neighbours, among its first 64. */
  public void tryNeighbors(Neighbors neighbors, int most) {
    int first = neighbors.begin(stop);
    long routed = 0;
    for (int i = Math.min(Long.SIZE, neighbors.end(stop) - first) - 1; i >= 0; i--) {
      routed = routed << 1 | ~route[neighbors.stop(first + i)] >>> 31;
    }
    long least = homeKey;
    for (int left = Math.min(most, Long.bitCount(routed)); left > 0; left--) {
      int entry = first + Long.numberOfTrailingZeros(routed);
      routed &= routed - 1;
      int near = neighbors.stop(entry);
      int before = previous[near];
      double ahead = network.travel(before, stop) + neighbors.outward(entry) - arc[before];
      double behind = neighbors.inward(entry) + network.travel(stop, next[near]) - arc[near];
      reach = neighbors.outward(entry);
      long key = min(key(ahead, before), key(behind, near));
      if (route[near] == home) {
        least = min(least, key);
      } else {
        elsewhere(route[near], key);
      }
    }
    homeKey = least;
  }

  /** Tries the place after a routed stop or a start. */
  public void tryAfter(int node) {
    long key = key(detour(stop, node), node);
    if (route[node] == home) {
      homeKey = min(homeKey, key);
    } else {
      elsewhere(route[node], key);
    }
  }

  /** Returns the price of putting a stop after a node, whether or not its route may take it. */
  public double price(int unrouted, int node) {
    return draft.price(route[node], unrouted, detour(unrouted, node));
  }

  /** Prices the places shown so far, and returns the node before the cheapest, or -1. */
  public int choose() {
    consider(home, homeKey);
    homeKey = NONE;
    while (otherCount > 0) {
      otherCount--;
      consider(others[otherCount], otherKeys[otherCount]);
    }
    return after;
  }

  /** Returns whether rules have spoilt a near place, so that one farther off may be cheaper. */
  public boolean hindered() {
    return hindered && price > reach;
  }

  private void elsewhere(int on, long key) {
    for (int i = 0; i < otherCount; i++) {
      if (others[i] == on) {
        otherKeys[i] = min(otherKeys[i], key);
        return;
      }
    }
    if (otherCount == others.length) {
      others = Arrays.copyOf(others, 2 * otherCount);
      otherKeys = Arrays.copyOf(otherKeys, 2 * otherCount);
    }
    others[otherCount] = on;
    otherKeys[otherCount++] = key;
  }

  private void consider(int on, long key) {
    if (key == NONE || draft.solution.locked(on)) {
      return;
    }
    if (restricted && !network.mayServe(on, stop)) {
      hindered = true;
      return;
    }
    double detour = Double.longBitsToDouble(sortable((key & ~nodeBits) << 1));
    double more = draft.price(on, stop, detour);
    if (more < price) {
      price = more;
      after = (int) (key & nodeBits);
    }
    hindered = hindered || (draft.ledger.ruled && draft.strains(on, stop, detour));
  }

  private double detour(int unrouted, int node) {
    return network.travel(node, unrouted) + network.travel(unrouted, next[node]) - arc[node];
  }

  private long key(double detour, int node) {
    long bits = sortable(Double.doubleToRawLongBits(detour));
    return node == except ? NONE : ((bits >> 1) & ~nodeBits) | node;
  }

  /** Turns the bits of a double into a long of the same order, and back. */
  private static long sortable(long bits) {
    return bits ^ ((bits >> 63) >>> 1);
  }

  private static long min(long a, long b) {
    long less = a - b;
    return b + (less & (less >> 63));
  }
}
