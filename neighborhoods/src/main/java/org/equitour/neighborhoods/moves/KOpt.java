package org.equitour.neighborhoods.moves;

import jakarta.inject.Inject;
import java.util.SplittableRandom;
import org.equitour.api.Setting;
import org.equitour.api.search.Move;
import org.equitour.api.search.MoveSink;
import org.equitour.api.search.Neighborhood;
import org.equitour.api.search.Neighbors;
import org.equitour.api.search.Network;
import org.equitour.api.search.Solution;

/**
 * Exchanges up to k arcs within a route in one sequential move (Lin and Kernighan 1973). A chain is
 * followed only while it gains, so only moves that shorten a route are offered. Where costs depend
 * on the direction, that gain is an estimate, and the solution's price decides.
 */
public final class KOpt implements Neighborhood {
  /** The settings. */
  public record Settings(
      @Setting(value = "4", min = 2, max = 6, doc = "The most arcs that a move exchanges") int k,
      @Setting(
              value = "5",
              min = 1,
              max = 1000,
              doc = "The candidates on its route that a stop tries")
          int breadth) {}

  private final Network network;
  private final Settings settings;

  /** Creates the neighborhood for a problem. */
  @Inject
  public KOpt(Network network, Settings settings) {
    this.network = network;
    this.settings = settings;
  }

  @Override
  public Scanner open(Solution solution, Neighbors neighbors, SplittableRandom random) {
    return new Chains(solution, neighbors);
  }

  private final class Chains implements Scanner {
    private final Solution solution;
    private final Neighbors neighbors;
    private final Move move = new Move();

    /** Arc i of the chain is cut between nodes 2i and 2i + 1; the latter is linked to the next. */
    private final int[] chain = new int[2 * settings.k()];

    /** The cut arcs' tails, and their positions in rising order. */
    private final int[] tails = new int[settings.k()];

    private final int[] cuts = new int[settings.k()];

    /** The r-th cut along the route has the sides 2r and 2r + 1. By side, its new partner. */
    private final int[] partner = new int[2 * settings.k()];

    private int route;

    Chains(Solution solution, Neighbors neighbors) {
      this.solution = solution;
      this.neighbors = neighbors;
    }

    @Override
    public boolean scan(int stop, MoveSink sink) {
      route = solution.routeOf(stop);
      if (Screen.slack(sink, route, route) == Double.NEGATIVE_INFINITY) {
        return false;
      }
      chain[1] = stop;
      for (int side = 0; side < 2; side++) {
        chain[0] = side == 0 ? solution.previous(stop) : solution.next(stop);
        tails[0] = side == 0 ? chain[0] : stop;
        if (extend(1, solution.arc(tails[0]), sink)) {
          return true;
        }
      }
      return false;
    }

    /** Links the loose node of a chain of so many cuts to each of its candidates. */
    private boolean extend(int count, double gain, MoveSink sink) {
      int loose = chain[2 * count - 1];
      if (!network.isStop(loose)) {
        return extendFromEnd(count, gain, sink);
      }
      int left = settings.breadth();
      for (int entry = neighbors.begin(loose), end = neighbors.end(loose);
          entry < end && left > 0;
          entry++) {
        int near = neighbors.stop(entry);
        if (solution.routeOf(near) == route) {
          left--;
          if (link(count, near, gain - neighbors.outward(entry), sink)) {
            return true;
          }
        }
      }
      int start = network.start(route);
      int end = network.end(route);
      return link(count, start, gain - network.travel(start, loose), sink)
          || link(count, end, gain - network.travel(loose, end), sink);
    }

    /** An end has no list, so it tries the first and the last stops of its route. */
    private boolean extendFromEnd(int count, double gain, MoveSink sink) {
      int loose = chain[2 * count - 1];
      int size = solution.size(route);
      int breadth = settings.breadth();
      for (int at = 1; at <= size; at = at == breadth ? Math.max(at, size - at) + 1 : at + 1) {
        int near = solution.nodeAt(route, at);
        if (link(count, near, gain - between(loose, near), sink)) {
          return true;
        }
      }
      return false;
    }

    /** Goes on from a newly linked node by cutting either of its arcs. */
    private boolean link(int count, int near, double gain, MoveSink sink) {
      if (gain <= 0) {
        return false;
      }
      chain[2 * count] = near;
      for (int side = 0; side < 2; side++) {
        if (near == (side == 0 ? network.start(route) : network.end(route))) {
          continue;
        }
        int beside = side == 0 ? solution.previous(near) : solution.next(near);
        int tail = side == 0 ? beside : near;
        if (beside == chain[2 * count - 1] || isCut(tail, count)) {
          continue;
        }
        chain[2 * count + 1] = beside;
        tails[count] = tail;
        double open = gain + solution.arc(tail);
        if ((open > between(beside, chain[0]) && describe(count + 1) && sink.offer(move))
            || (count + 1 < tails.length && extend(count + 1, open, sink))) {
          return true;
        }
      }
      return false;
    }

    /** Returns the travel between two nodes, away from a start and towards an end. */
    private double between(int one, int other) {
      return one == network.end(route) || other == network.start(route)
          ? network.travel(other, one)
          : network.travel(one, other);
    }

    private boolean isCut(int tail, int count) {
      for (int i = 0; i < count; i++) {
        if (tails[i] == tail) {
          return true;
        }
      }
      return false;
    }

    /** Describes the closed chain as a move, unless it splits a cycle off the route. */
    private boolean describe(int count) {
      int first = 0;
      int last = 0;
      for (int i = 0; i < count; i++) {
        int position = solution.position(tails[i]);
        int rank = 0;
        for (int other = 0; other < count; other++) {
          rank += solution.position(tails[other]) < position ? 1 : 0;
        }
        cuts[rank] = position;
        int entered = 2 * rank + (chain[2 * i] == tails[i] ? 0 : 1);
        if (i == 0) {
          first = entered;
        } else {
          pair(last, entered);
        }
        last = entered ^ 1;
      }
      pair(last, first);
      move.clear().rebuild(route).add(route, 1, cuts[0]);
      int pieces = 1;
      for (int side = partner[0]; side != 2 * count - 1; pieces++) {
        boolean reversed = side % 2 == 0;
        int before = (side - 1) / 2;
        move.add(route, cuts[before] + 1, cuts[before + 1], reversed);
        side = partner[reversed ? side - 1 : side + 1];
      }
      move.add(route, cuts[count - 1] + 1, solution.size(route));
      return pieces == count;
    }

    private void pair(int one, int other) {
      partner[one] = other;
      partner[other] = one;
    }
  }
}
