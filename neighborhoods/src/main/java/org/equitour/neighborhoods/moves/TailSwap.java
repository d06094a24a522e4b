package org.equitour.neighborhoods.moves;

import jakarta.inject.Inject;
import java.util.SplittableRandom;
import org.equitour.api.search.Move;
import org.equitour.api.search.MoveSink;
import org.equitour.api.search.Neighborhood;
import org.equitour.api.search.Neighbors;
import org.equitour.api.search.Network;
import org.equitour.api.search.Solution;
import org.equitour.neighborhoods.candidates.LongArcs;

/**
 * Cuts two routes and joins the four parts the other way, so that a stop meets a neighbour: 2-opt*
 * (Potvin and Rousseau 1995). Each vehicle keeps its own start and end.
 */
public final class TailSwap implements Neighborhood {
  private final Network network;

  /** Creates the neighborhood for a problem. */
  @Inject
  public TailSwap(Network network) {
    this.network = network;
  }

  @Override
  public Scanner open(Solution solution, Neighbors neighbors, SplittableRandom random) {
    return new Cuts(solution, neighbors, random);
  }

  private final class Cuts implements Scanner {
    private final Solution solution;
    private final Neighbors neighbors;
    private final SplittableRandom random;
    private final LongArcs longArcs;
    private final Move move = new Move();

    Cuts(Solution solution, Neighbors neighbors, SplittableRandom random) {
      this.solution = solution;
      this.neighbors = neighbors;
      this.random = random;
      longArcs = new LongArcs(network, solution);
    }

    @Override
    public boolean scan(int stop, MoveSink sink) {
      int a = solution.routeOf(stop);
      for (int entry = neighbors.begin(stop), end = neighbors.end(stop); entry < end; entry++) {
        int near = neighbors.stop(entry);
        int b = solution.routeOf(near);
        if (b != a && meet(a, solution.position(stop), b, solution.position(near), sink)) {
          return true;
        }
      }
      int passing = longArcs.closestTo(stop);
      if (passing >= 0 && solution.routeOf(passing) != a) {
        int i = solution.position(stop);
        int b = solution.routeOf(passing);
        int j = solution.position(passing);
        if (tails(a, i, b, j, sink) || heads(a, i, b, j, sink)) {
          return true;
        }
      }
      // Neighbours are stops, so the ends of routes, and idle routes, are met in turn.
      int b = random.nextInt(solution.routes());
      if (b == a) {
        return false;
      }
      int i = solution.position(stop);
      int size = solution.size(b);
      return tails(a, i - 1, b, 0, sink)
          || heads(a, i, b, 0, sink)
          || tails(a, i, b, size, sink)
          || heads(a, i - 1, b, size, sink);
    }

    private boolean meet(int a, int i, int b, int j, MoveSink sink) {
      return tails(a, i, b, j - 1, sink)
          || tails(a, i - 1, b, j, sink)
          || heads(a, i, b, j, sink)
          || heads(a, i - 1, b, j - 1, sink);
    }

    /** Cuts after the positions i and j, and gives each head the other's tail. */
    private boolean tails(int a, int i, int b, int j, MoveSink sink) {
      if (i == solution.size(a) && j == solution.size(b)) {
        return false;
      }
      move.clear().rebuild(a).add(a, 1, i).add(b, j + 1, solution.size(b));
      return sink.offer(move.rebuild(b).add(b, 1, j).add(a, i + 1, solution.size(a)));
    }

    /** Cuts after the positions i and j, and joins head to head and tail to tail. */
    private boolean heads(int a, int i, int b, int j, MoveSink sink) {
      if (i == solution.size(a) && j == 0) {
        return false;
      }
      move.clear().rebuild(a).add(a, 1, i).addReversed(b, 1, j);
      move.rebuild(b).addReversed(a, i + 1, solution.size(a));
      return sink.offer(move.add(b, j + 1, solution.size(b)));
    }
  }
}
