package org.equitour.neighborhoods.moves;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import jakarta.inject.Inject;
import java.util.SplittableRandom;
import org.equitour.api.search.Move;
import org.equitour.api.search.MoveSink;
import org.equitour.api.search.Neighborhood;
import org.equitour.api.search.Neighbors;
import org.equitour.api.search.Network;
import org.equitour.api.search.Solution;

/**
 * Moves a stop to another route, from which it may eject a second stop to a third route or to its
 * own (Glover 1996; He and Hao 2023, section 3.4). Each goes beside one of its candidates.
 */
public final class EjectionChain implements Neighborhood {
  private final Network network;

  /** Creates the neighborhood for a problem. */
  @Inject
  public EjectionChain(Network network) {
    this.network = network;
  }

  @Override
  public Scanner open(Solution solution, Neighbors neighbors, SplittableRandom random) {
    return new Chains(solution, neighbors);
  }

  private final class Chains implements Scanner {
    /** In place of a position: the route loses no stop, or gains none. */
    private static final int NONE = -1;

    private final Solution solution;
    private final NearCuts first;
    private final NearCuts second;
    private final Move move = new Move();

    /** The first stop's cuts on the route that it enters, and what it adds at each. */
    private final IntArrayList entries = new IntArrayList();

    private final DoubleArrayList detours = new DoubleArrayList();

    Chains(Solution solution, Neighbors neighbors) {
      this.solution = solution;
      first = new NearCuts(network, solution, neighbors);
      second = new NearCuts(network, solution, neighbors);
    }

    @Override
    public boolean scan(int stop, MoveSink sink) {
      int a = solution.routeOf(stop);
      int i = solution.position(stop);
      first.find(stop, NearCuts.ANY_ROUTE, Double.POSITIVE_INFINITY);
      for (int cut = 0; cut < first.count; cut++) {
        int b = solution.routeOf(first.near[cut]);
        if (b != a && open(b, stop)) {
          move.clear();
          describe(a, i, NONE, stop);
          describe(b, NONE, first.position(cut), stop);
          if (sink.offer(move)) {
            return true;
          }
        }
      }
      for (int cut = 0; cut < first.count; cut++) {
        int b = solution.routeOf(first.near[cut]);
        if (b != a && open(b, stop) && firstOn(b, cut) && eject(stop, b, sink)) {
          return true;
        }
      }
      return false;
    }

    private boolean open(int route, int stop) {
      return network.mayServe(route, stop) && !solution.locked(route);
    }

    private boolean firstOn(int route, int cut) {
      int earlier = 0;
      while (solution.routeOf(first.near[earlier]) != route) {
        earlier++;
      }
      return earlier == cut;
    }

    /** Tries every stop of route b as the second link. */
    private boolean eject(int stop, int b, MoveSink sink) {
      int a = solution.routeOf(stop);
      int i = solution.position(stop);
      listEntries(stop, b);
      for (int j = 1; j <= solution.size(b); j++) {
        int ejected = solution.nodeAt(b, j);
        int entry = cheapestEntry(stop, b, j);
        if (overflows(sink, b, j, entry, stop)) {
          continue;
        }
        second.find(ejected, NearCuts.ANY_ROUTE, Double.POSITIVE_INFINITY);
        for (int cut = 0; cut < second.count; cut++) {
          int c = solution.routeOf(second.near[cut]);
          int lost = c == a ? i : NONE;
          int at = second.position(cut);
          if (c == b || !open(c, ejected) || overflows(sink, c, lost, at, ejected)) {
            continue;
          }
          move.clear();
          describe(b, j, entry, stop);
          describe(c, lost, at, ejected);
          if (c != a) {
            describe(a, i, NONE, stop);
          }
          if (sink.offer(move)) {
            return true;
          }
        }
      }
      return false;
    }

    private void listEntries(int stop, int b) {
      entries.clear();
      detours.clear();
      for (int cut = 0; cut < first.count; cut++) {
        if (solution.routeOf(first.near[cut]) == b) {
          entries.add(first.position(cut));
          detours.add(change(b, NONE, first.position(cut), stop));
        }
      }
    }

    /** Returns the stop's cut on route b that is shortest once position j has left. */
    private int cheapestEntry(int stop, int b, int j) {
      int best = NONE;
      double least = Double.POSITIVE_INFINITY;
      for (int k = 0; k < entries.size(); k++) {
        int cut = entries.getInt(k);
        double added =
            cut == j || cut + 1 == j
                ? detour(solution.nodeAt(b, j - 1), stop, solution.nodeAt(b, j + 1))
                : detours.getDouble(k);
        if (added < least) {
          least = added;
          best = cut;
        }
      }
      return best;
    }

    private boolean overflows(MoveSink sink, int route, int lost, int cut, int gained) {
      return sink.original() instanceof Screen screen
          && screen.work(route) + change(route, lost, cut, gained) > screen.ceiling();
    }

    /** Returns the change in the work of a route that gains a stop, and may lose one. */
    private double change(int route, int lost, int cut, int gained) {
      int before = solution.nodeAt(route, cut == lost ? cut - 1 : cut);
      int after = solution.nodeAt(route, cut + 1 == lost ? cut + 2 : cut + 1);
      double change = detour(before, gained, after);
      if (lost != NONE) {
        int leaving = solution.nodeAt(route, lost);
        change -= detour(solution.previous(leaving), leaving, solution.next(leaving));
      }
      return change;
    }

    private double detour(int before, int stop, int after) {
      return network.travel(before, stop)
          + network.dwell(stop)
          + network.travel(stop, after)
          - network.travel(before, after);
    }

    /** Describes a route without the position that it loses, and with a stop at the cut. */
    private void describe(int route, int lost, int cut, int gained) {
      move.rebuild(route);
      addWithout(route, 1, cut, lost);
      if (cut != NONE) {
        move.add(solution.routeOf(gained), solution.position(gained), solution.position(gained));
      }
      addWithout(route, Math.max(1, cut + 1), solution.size(route), lost);
    }

    private void addWithout(int route, int low, int high, int lost) {
      move.add(route, low, Math.min(high, lost - 1)).add(route, Math.max(low, lost + 1), high);
    }
  }
}
