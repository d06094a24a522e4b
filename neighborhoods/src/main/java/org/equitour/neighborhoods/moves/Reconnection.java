package org.equitour.neighborhoods.moves;

import org.equitour.api.search.Move;
import org.equitour.api.search.Network;
import org.equitour.api.search.RouteView;

/**
 * Turns an alternating cycle t1 to t6 into new routes: the edges t1-t2, t3-t4 and t5-t6 go, and
 * t2-t3, t4-t5 and t6-t1 come. A cycle gives the same move from whichever of its nodes it is told.
 *
 * <p>The cuts are sorted, and cut k has the stubs 2k before it and 2k + 1 after it. A vehicle takes
 * the path that leaves its start. Where a path joins two starts, the first vehicle takes it and the
 * second takes the path that joins two ends.
 */
public final class Reconnection {
  private static final int CUTS = 3;

  private final Network network;
  private final RouteView plan;

  /** The removed edges as they were told: the route, the position before, and the direction. */
  private final int[] toldRoute = new int[CUTS];

  private final int[] toldAfter = new int[CUTS];
  private final int[] toldSide = new int[CUTS];

  private final int[] route = new int[CUTS];
  private final int[] after = new int[CUTS];

  /** The stubs of t1 to t6, and each stub's partner in a new edge. */
  private final int[] stub = new int[2 * CUTS];

  private final int[] mate = new int[2 * CUTS];

  /** A bit for each stub that a path has passed. */
  private int passed;

  private boolean keepsTerminals;

  /** Serves one thread's routes. */
  public Reconnection(Network network, RouteView plan) {
    this.network = network;
    this.plan = plan;
  }

  /** Sets the k-th removed edge, from 0: the cycle runs from one position to an adjacent one. */
  public void remove(int k, int ofRoute, int from, int to) {
    toldRoute[k] = ofRoute;
    toldAfter[k] = Math.min(from, to);
    toldSide[k] = from < to ? 0 : 1;
  }

  /**
   * Describes the move, unless two of the edges are the same or some stops would form a cycle
   * without a depot.
   */
  public boolean describe(Move move) {
    if (!sortCuts()) {
      return false;
    }
    move.clear();
    passed = 0;
    keepsTerminals = true;
    int displaced = -1;
    for (int head = 0; head < 2 * CUTS; head += 2) {
      if (!isFree(head)) {
        continue;
      }
      if (isPassed(head)) {
        displaced = route[head / 2];
      } else {
        follow(move, route[head / 2], head);
      }
    }
    if (displaced >= 0) {
      follow(move, displaced, spareTail(displaced));
    }
    return passed == (1 << mate.length) - 1;
  }

  /**
   * Returns whether each new path of the last move runs between the places where its vehicle starts
   * and ends. Only then are the six edges all that changes.
   */
  public boolean keepsTerminals() {
    return keepsTerminals;
  }

  private boolean sortCuts() {
    for (int k = 0; k < CUTS; k++) {
      int rank = 0;
      for (int other = (k + 1) % CUTS; other != k; other = (other + 1) % CUTS) {
        int order =
            toldRoute[k] == toldRoute[other]
                ? toldAfter[k] - toldAfter[other]
                : toldRoute[k] - toldRoute[other];
        if (order == 0) {
          return false;
        }
        rank += order > 0 ? 1 : 0;
      }
      route[rank] = toldRoute[k];
      after[rank] = toldAfter[k];
      stub[2 * k] = 2 * rank + toldSide[k];
      stub[2 * k + 1] = stub[2 * k] ^ 1;
    }
    for (int t = 1; t < stub.length; t += 2) {
      int next = stub[(t + 1) % stub.length];
      mate[stub[t]] = next;
      mate[next] = stub[t];
    }
    return true;
  }

  /** Returns the stub at the other end of a stub's piece, were there a cut. */
  private static int across(int at) {
    return at % 2 == 0 ? at - 1 : at + 1;
  }

  /** Returns whether a stub's piece runs to a start or an end. */
  private boolean isFree(int at) {
    int other = across(at);
    return other < 0 || other == 2 * CUTS || route[other / 2] != route[at / 2];
  }

  private boolean isPassed(int at) {
    return (passed >> at & 1) != 0;
  }

  private int terminal(int free) {
    return network.place(
        free % 2 == 0 ? network.start(route[free / 2]) : network.end(route[free / 2]));
  }

  /** Chooses the direction of the path between two ends. */
  private int spareTail(int vehicle) {
    int chosen = -1;
    for (int tail = 1; tail < 2 * CUTS; tail += 2) {
      if (isFree(tail)
          && !isPassed(tail)
          && (chosen < 0 || terminal(chosen) != network.place(network.start(vehicle)))) {
        chosen = tail;
      }
    }
    return chosen;
  }

  /** Gives a vehicle the path that begins at the terminal behind a free stub. */
  private void follow(Move move, int vehicle, int free) {
    move.rebuild(vehicle);
    addPiece(move, free, free % 2 == 1);
    int at = free;
    while (true) {
      passed |= 1 << at | 1 << mate[at];
      at = mate[at];
      addPiece(move, at, at % 2 == 0);
      if (isFree(at)) {
        break;
      }
      at = across(at);
    }
    keepsTerminals &=
        terminal(free) == network.place(network.start(vehicle))
            && terminal(at) == network.place(network.end(vehicle));
  }

  private void addPiece(Move move, int at, boolean reversed) {
    int cut = at / 2;
    if (at % 2 == 0) {
      move.add(route[cut], isFree(at) ? 1 : after[cut - 1] + 1, after[cut], reversed);
    } else {
      int high = isFree(at) ? plan.size(route[cut]) : after[cut + 1];
      move.add(route[cut], after[cut] + 1, high, reversed);
    }
  }
}
