package org.equitour.neighborhoods.kopt;

import java.util.Arrays;

/**
 * Joins the cycles of a gainful but infeasible exchange by further alternating cycles, which makes
 * a non-sequential move (Helsgaun 2009, section 5.2).
 */
final class Patching {
  /**
   * How far to go.
   *
   * @param cycles the most cycles to join
   * @param alternating the most alternating cycles to join them with
   * @param restricted whether the edge that closes an alternating cycle must be a candidate
   * @param threeWay the most edges in an exchange whose two cycles a 3-exchange may join
   * @param cities the most cities in the smallest cycle, on each of whose edges a try starts
   */
  record Limits(int cycles, int alternating, boolean restricted, int threeWay, int cities) {}

  private final Workshop shop;
  private final WorkingTour tour;
  private final CandidateLists candidates;
  private final Exchange move;
  private final Limits limits;

  /** The cycles that are left before each alternating cycle. */
  private final Segments[] levels;

  Patching(Workshop shop, Limits limits) {
    this.shop = shop;
    this.limits = limits;
    tour = shop.tour;
    candidates = shop.candidates;
    move = shop.move;
    levels = new Segments[limits.alternating()];
    Arrays.setAll(levels, level -> new Segments(tour));
  }

  int mostCycles() {
    return limits.cycles();
  }

  /** Extends the exchange, which gains so much, to a feasible one that gains, and makes it. */
  boolean join(long gain) {
    return closable(move.city(move.ends() - 1), move.city(0)) && start(0, gain);
  }

  private boolean closable(int last, int first) {
    return last != first
        && !tour.joins(last, first)
        && (!limits.restricted() || candidates.has(last, first));
  }

  /** Begins an alternating cycle on each edge of the smallest cycle. */
  private boolean start(int level, long gain) {
    Segments cut = levels[level];
    cut.cut(move);
    shop.steps += cut.count();
    int smallest = cut.smallestCycle();
    if (cut.cycleSize(smallest) > limits.cities()) {
      return false;
    }
    int first = 2 * cut.count();
    for (int segment = 0; segment < cut.count(); segment++) {
      int city = move.city(cut.end(2 * segment));
      int behind = move.city(cut.end(2 * segment) ^ 1);
      for (int left = cut.length(segment) - 1; left > 0 && cut.cycle(segment) == smallest; left--) {
        int link = 2 * city + (tour.mate(2 * city) == behind ? 1 : 0);
        behind = city;
        city = tour.mate(link);
        for (int side = 0; side < 2; side++) {
          move.remove(first, side == 0 ? behind : city, side == 0 ? city : behind);
          if (extend(level, first + 2, 1 << smallest, gain + tour.cost(link))) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Leads an alternating cycle on to a cycle that is not in the set of those it has joined. */
  private boolean extend(int level, int ends, int joined, long gain) {
    shop.steps++;
    Segments cut = levels[level];
    int first = 2 * cut.count();
    int open = move.city(ends - 1);
    boolean last = Integer.bitCount(joined) + 1 == cut.cycles();
    long bestGain = 0;
    int bestLink = -1;
    for (int entry = candidates.begin(open), end = candidates.end(open); entry < end; entry++) {
      long left = gain - candidates.cost(entry);
      int near = candidates.city(entry);
      if (left <= 0 || tour.joins(open, near)) {
        continue;
      }
      int segment = cut.segmentOf(near);
      if ((joined >> cut.cycle(segment) & 1) != 0) {
        continue;
      }
      for (int link = 2 * near; link < 2 * near + 2; link++) {
        int next = tour.mate(link);
        if (removed(near, next, first)) {
          continue;
        }
        long total = left + tour.cost(link);
        long closed = total - shop.costs.between(next, move.city(first));
        if (closed > bestGain && closable(next, move.city(first))) {
          bestGain = closed;
          bestLink = link;
        }
        move.remove(ends, near, next);
        if (last
            ? cut.cycles() == 2 && cut.count() <= limits.threeWay() && third(first, total)
            : extend(level, ends + 2, joined | 1 << cut.cycle(segment), total)) {
          return true;
        }
      }
    }
    if (bestLink < 0 || (!last && level + 1 == levels.length)) {
      return false;
    }
    move.remove(ends, bestLink / 2, tour.mate(bestLink));
    move.close(first, ends + 2);
    if (last) {
      shop.applyMove();
    }
    return last || start(level + 1, bestGain);
  }

  /** Tries to end an alternating cycle that has joined two cycles with a third removed edge. */
  private boolean third(int first, long gain) {
    shop.steps++;
    int open = move.city(first + 3);
    for (int entry = candidates.begin(open), end = candidates.end(open); entry < end; entry++) {
      long left = gain - candidates.cost(entry);
      int near = candidates.city(entry);
      for (int link = 2 * near; link < 2 * near + 2 && left > 0; link++) {
        int next = tour.mate(link);
        if (left + tour.cost(link) > shop.costs.closing(next, move.city(first))
            && !tour.joins(open, near)
            && !removed(near, next, first + 4)
            && closable(next, move.city(first))) {
          move.remove(first + 4, near, next);
          move.close(first, first + 6);
          if (shop.segments.cut(move) == 1) {
            shop.applyMove();
            return true;
          }
        }
      }
    }
    return false;
  }

  private boolean removed(int a, int b, int ends) {
    for (int end = 0; end < ends; end++) {
      if (move.city(end) == a && move.city(end ^ 1) == b) {
        return true;
      }
    }
    return false;
  }
}
