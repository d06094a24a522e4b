package org.equitour.neighborhoods.moves;

import jakarta.inject.Inject;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.equitour.api.UnsuitableException;
import org.equitour.api.search.Move;
import org.equitour.api.search.MoveSink;
import org.equitour.api.search.Neighborhood;
import org.equitour.api.search.Neighbors;
import org.equitour.api.search.Network;
import org.equitour.api.search.Objective;
import org.equitour.api.search.Solution;

/**
 * Closes nearly all of a route into a ring, opens that before a stop, and puts it into a route from
 * another depot. The giver keeps up to two stops at each end.
 *
 * <p>The least total often has one long ring, and short trips from the other depots. No series of
 * small gains changes which depot has the ring.
 */
public final class Handover implements Neighborhood {
  private static final int MOST_KEPT = 2;

  private final Network network;

  /** Creates the neighborhood for a problem. */
  @Inject
  public Handover(Network network, Objective objective) {
    this.network = network;
    if (!objective.sumsTravel()) {
      throw new UnsuitableException("its objective is not the total travel; choose min-sum");
    } else if (IntStream.range(0, network.routes()).allMatch(route -> sameDepot(0, route))) {
      throw new UnsuitableException("all its vehicles start at one place; choose tail-swap");
    }
  }

  private boolean sameDepot(int a, int b) {
    return network.place(network.start(a)) == network.place(network.start(b));
  }

  @Override
  public Scanner open(Solution solution, Neighbors neighbors, SplittableRandom random) {
    return new Rings(solution, neighbors, random);
  }

  private final class Rings implements Scanner {
    private final Solution solution;
    private final Neighbors neighbors;
    private final SplittableRandom random;
    private final Move move = new Move();

    /** The positions at which the ring begins and ends. */
    private int low;

    private int high;

    Rings(Solution solution, Neighbors neighbors, SplittableRandom random) {
      this.solution = solution;
      this.neighbors = neighbors;
      this.random = random;
    }

    @Override
    public boolean scan(int stop, MoveSink sink) {
      low = 1 + random.nextInt(MOST_KEPT + 1);
      high = solution.size(solution.routeOf(stop)) - random.nextInt(MOST_KEPT + 1);
      if (solution.position(stop) < low || solution.position(stop) > high) {
        return false;
      }
      for (int entry = neighbors.begin(stop), end = neighbors.end(stop); entry < end; entry++) {
        int near = neighbors.stop(entry);
        if (give(stop, solution.routeOf(near), solution.position(near), sink)) {
          return true;
        }
      }
      // Neighbours are stops, so the starts of routes are met in turn.
      return give(stop, random.nextInt(solution.routes()), 0, sink);
    }

    /** Offers to put the ring, from the stop on, after a position of route b. */
    private boolean give(int stop, int b, int after, MoveSink sink) {
      int a = solution.routeOf(stop);
      if (sameDepot(a, b)) {
        return false;
      }
      int first = solution.position(stop);
      move.clear().rebuild(a).add(a, 1, low - 1).add(a, high + 1, solution.size(a));
      move.rebuild(b).add(b, 1, after).add(a, first, high).add(a, low, first - 1);
      return sink.offer(move.add(b, after + 1, solution.size(b)));
    }
  }
}
