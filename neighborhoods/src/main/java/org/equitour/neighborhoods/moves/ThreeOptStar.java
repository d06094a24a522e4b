package org.equitour.neighborhoods.moves;

import jakarta.inject.Inject;
import java.util.Optional;
import java.util.SplittableRandom;
import org.equitour.api.search.Move;
import org.equitour.api.search.MoveShape;
import org.equitour.api.search.MoveSink;
import org.equitour.api.search.Neighborhood;
import org.equitour.api.search.Neighbors;
import org.equitour.api.search.Network;
import org.equitour.api.search.Solution;

/**
 * Replaces three edges of up to three routes, such that two of the new edges join neighbours:
 * 3-opt* (Potvin, Lapalme and Rousseau 1989). Each vehicle keeps its own start and end.
 */
public final class ThreeOptStar implements Neighborhood {
  /** The second new edge tries so many neighbours, as the two lists multiply. */
  private static final int BREADTH = 4;

  private final Network network;

  /** Creates the neighborhood for a problem. */
  @Inject
  public ThreeOptStar(Network network) {
    this.network = network;
  }

  @Override
  public Optional<MoveShape> shape() {
    return Optional.of(new MoveShape.ThreeEdges());
  }

  @Override
  public Scanner open(Solution solution, Neighbors neighbors, SplittableRandom random) {
    return new Cycles(solution, neighbors, random);
  }

  /** Grows alternating cycles t1 to t6, in which the scanned stop is t2. */
  private final class Cycles implements Scanner {
    private final Solution solution;
    private final Neighbors neighbors;
    private final SplittableRandom random;
    private final Reconnection cycle;
    private final Move move = new Move();

    Cycles(Solution solution, Neighbors neighbors, SplittableRandom random) {
      this.solution = solution;
      this.neighbors = neighbors;
      this.random = random;
      cycle = new Reconnection(network, solution);
    }

    @Override
    public boolean scan(int stop, MoveSink sink) {
      // Neighbours are stops, so the ends of routes, and idle routes, are met in turn.
      int other = random.nextInt(solution.routes());
      for (int side = -1; side <= 1; side += 2) {
        int t1 = beside(stop, side);
        remove(0, t1, stop);
        for (int entry = neighbors.begin(stop), end = neighbors.end(stop); entry < end; entry++) {
          int t3 = neighbors.stop(entry);
          if (t3 != t1 && (extend(t1, stop, t3, -1, sink) || extend(t1, stop, t3, 1, sink))) {
            return true;
          }
        }
        if (extend(t1, stop, network.start(other), 1, sink)
            || extend(t1, stop, network.end(other), -1, sink)) {
          return true;
        }
      }
      return false;
    }

    private boolean extend(int t1, int t2, int t3, int side, MoveSink sink) {
      int t4 = beside(t3, side);
      if (t4 == t2) {
        return false;
      }
      remove(1, t3, t4);
      // A start or an end has no neighbours, so the cycle is then closed from its other side.
      boolean forward = network.isStop(t4);
      int owner = forward ? t4 : t1;
      if (!network.isStop(owner)) {
        return false;
      }
      int end = Math.min(neighbors.end(owner), neighbors.begin(owner) + BREADTH);
      for (int entry = neighbors.begin(owner); entry < end; entry++) {
        int near = neighbors.stop(entry);
        for (int way = -1; way <= 1; way += 2) {
          int t5 = forward ? near : beside(near, way);
          int t6 = forward ? beside(near, way) : near;
          if (t5 != t3 && t6 != t4 && t6 != t2 && t5 != t1) {
            remove(2, t5, t6);
            if (cycle.describe(move) && sink.offer(move)) {
              return true;
            }
          }
        }
      }
      return false;
    }

    private int beside(int node, int side) {
      return side < 0 ? solution.previous(node) : solution.next(node);
    }

    private void remove(int k, int from, int to) {
      cycle.remove(k, solution.routeOf(from), solution.position(from), solution.position(to));
    }
  }
}
