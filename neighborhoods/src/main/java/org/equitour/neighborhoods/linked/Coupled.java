package org.equitour.neighborhoods.linked;

import java.util.Arrays;
import org.equitour.api.search.Coupling;

/**
 * What a {@link Coupling} adds to the {@link Ledger}, which knows each route only on its own. The
 * tracker is shown just the routes that have changed, and is asked only when an answer is needed.
 */
final class Coupled {
  /** The coupling's word on one plan. */
  private static final class Verdict {
    final double[] surplus;
    double violation;
    boolean known;

    /** NaN until asked for under the present guide. */
    double cost = Double.NaN;

    Verdict(int routes) {
      surplus = new double[routes];
    }

    void forget() {
      known = false;
      cost = Double.NaN;
    }

    void become(Verdict other) {
      System.arraycopy(other.surplus, 0, surplus, 0, surplus.length);
      violation = other.violation;
      known = other.known;
      cost = other.cost;
    }
  }

  private final Coupling.Tracker tracker;
  private final Links links;
  private final RouteIndex index;
  private final Ledger ledger;
  private final Coupling.Guess guess = new Coupling.Guess();

  /** By route: the version that the tracker has learnt. */
  private final long[] learnt;

  private final Verdict committed;
  private Verdict present;
  private Verdict aside;
  private boolean edited;
  private boolean trying;

  /** Whether the tracker has last judged the present routes. */
  private boolean tracked;

  Coupled(Coupling coupling, Links links, RouteIndex index, Ledger ledger) {
    this.links = links;
    this.index = index;
    this.ledger = ledger;
    tracker = coupling.track();
    learnt = new long[links.size.length];
    Arrays.fill(learnt, -1);
    committed = new Verdict(learnt.length);
    present = new Verdict(learnt.length);
    aside = new Verdict(learnt.length);
  }

  void edit() {
    present.forget();
    edited = true;
    tracked = false;
  }

  void commit() {
    committed.become(present);
    edited = false;
  }

  void rollback() {
    if (edited) {
      present.become(committed);
      edited = false;
      tracked = false;
    }
  }

  void steer() {
    present.cost = Double.NaN;
    committed.cost = Double.NaN;
  }

  /** Puts the present verdict aside while a move is tried, or takes it up again. */
  void trying(boolean begun) {
    Verdict other = aside;
    aside = present;
    present = other;
    aside.known &= begun;
    aside.cost = begun ? aside.cost : Double.NaN;
    trying = begun;
    tracked = false;
  }

  private Verdict verdict() {
    if (!present.known) {
      judge();
    }
    return present;
  }

  private void judge() {
    for (int route = 0; route < learnt.length; route++) {
      if (learnt[route] != links.version[route]) {
        learnt[route] = links.version[route];
        tracker.learn(route, index.nodes(route), links.size[route] + 2);
      }
    }
    present.violation = tracker.judge(present.surplus);
    present.known = true;
    tracked = true;
    if (!edited && !trying) {
      committed.become(present);
    }
  }

  double surplus(int route) {
    return verdict().surplus[route];
  }

  double violation() {
    return verdict().violation;
  }

  /** Returns the penalty, and what the surplus adds to the routes' charges. */
  double cost() {
    Verdict verdict = verdict();
    if (Double.isNaN(verdict.cost)) {
      ledger.settle();
      verdict.cost = ledger.penalty() * verdict.violation;
      for (int route = 0; route < learnt.length; route++) {
        if (verdict.surplus[route] > 0) {
          double length = links.length[route];
          double alone = ledger.workload[route];
          verdict.cost +=
              ledger.guided(route, length, alone + verdict.surplus[route])
                  - ledger.guided(route, length, alone);
        }
      }
    }
    return verdict.cost;
  }

  /**
   * Returns what an insertion is likely to cost beyond its price on its own route: 0 or more. The
   * ledger's judges must just have been shown it.
   *
   * @param dwell the stop's
   */
  double guess(int stop, int after, double detour, double dwell) {
    if (!tracked) {
      judge();
    }
    tracker.guess(stop, after, guess);
    int route = links.route[after];
    double price = guess.shared + ledger.penalty() * guess.violation;
    if (guess.own == 0 && present.surplus[route] == 0) {
      return price;
    }
    double before = links.length[route];
    double length = before + detour;
    double alone = ledger.workload[route];
    double aloneAfter = ledger.judgedWorkload(route, length, links.dwell[route] + dwell);
    double whole = alone + present.surplus[route];
    double wholeAfter = whole + ledger.plainChange(detour, dwell) + guess.own;
    double counted = ledger.guided(route, length, aloneAfter) - ledger.guided(route, before, alone);
    double likely = ledger.guided(route, length, wholeAfter) - ledger.guided(route, before, whole);
    return likely > counted ? price + likely - counted : price;
  }
}
