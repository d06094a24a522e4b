package org.equitour.neighborhoods.moves;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.equitour.api.search.CoverAware;
import org.equitour.api.search.Move;
import org.equitour.api.search.MoveShape;
import org.equitour.api.search.MoveSink;
import org.equitour.api.search.Neighborhood;
import org.equitour.api.search.Neighbors;
import org.equitour.api.search.Network;
import org.equitour.api.search.Solution;
import org.equitour.neighborhoods.candidates.LongArcs;
import org.equitour.neighborhoods.fleet.VehicleKinds;

/**
 * Cuts two routes and joins the four parts the other way, so that a stop meets a neighbour: 2-opt*
 * (Potvin and Rousseau 1995). Each vehicle keeps its own start and end. Like vehicles share out the
 * new routes so that most stops keep theirs, as what a guide has learnt of a route then still
 * holds.
 */
@CoverAware
public final class TailSwap implements Neighborhood {
  /**
   * Cuts after two positions, each shifted by 0 or -1, and gives each head the other's tail; or, if
   * turned, joins head to head and tail to tail.
   */
  private record Way(int shiftA, int shiftB, boolean turned) {}

  private static final List<Way> BESIDE_STOP =
      List.of(
          new Way(0, -1, false), new Way(-1, 0, false), new Way(0, 0, true), new Way(-1, -1, true));
  private static final List<Way> IN_ARC = List.of(new Way(0, 0, false), new Way(0, 0, true));
  private static final List<Way> AT_START = List.of(new Way(-1, 0, false), new Way(0, 0, true));
  private static final List<Way> AT_END = List.of(new Way(0, 0, false), new Way(-1, 0, true));

  private final Network network;
  private final int[] kinds;

  /** Creates the neighborhood for a problem. */
  @Inject
  public TailSwap(Network network) {
    this.network = network;
    kinds = VehicleKinds.of(network.problem().fleet());
  }

  @Override
  public Optional<MoveShape> shape() {
    return Optional.of(new MoveShape.Tails());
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
        if (b != a
            && b != Solution.UNROUTED
            && cross(stop, b, solution.position(near), BESIDE_STOP, sink)) {
          return true;
        }
      }
      int passing = longArcs.closestTo(stop);
      if (passing >= 0
          && solution.routeOf(passing) != a
          && cross(stop, solution.routeOf(passing), solution.position(passing), IN_ARC, sink)) {
        return true;
      }
      // Neighbours are stops, so the ends of routes, and idle routes, are met in turn.
      int b = random.nextInt(solution.routes());
      return b != a
          && (cross(stop, b, 0, AT_START, sink) || cross(stop, b, solution.size(b), AT_END, sink));
    }

    /** Offers some ways to cut near the stop and near a position of route b. */
    private boolean cross(int stop, int b, int position, List<Way> ways, MoveSink sink) {
      int a = solution.routeOf(stop);
      int own = solution.position(stop);
      int sizeA = solution.size(a);
      int sizeB = solution.size(b);
      for (int w = 0; w < ways.size(); w++) {
        Way way = ways.get(w);
        int i = own + way.shiftA;
        int j = position + way.shiftB;
        if (i == sizeA && j == (way.turned ? 0 : sizeB)) {
          continue;
        }
        if (sink.offer(splice(a, i, b, j, way.turned))) {
          return true;
        }
      }
      return false;
    }

    private Move splice(int a, int i, int b, int j, boolean turned) {
      int sizeA = solution.size(a);
      int sizeB = solution.size(b);
      int kept = i + (turned ? sizeB - j : j);
      if (kinds[a] != kinds[b] || 2 * kept >= sizeA + sizeB) {
        return Splices.tails(move, solution, a, i, b, j, turned);
      }
      return turned
          ? Splices.tails(move, solution, b, j, a, i, true)
          : Splices.heads(move, solution, a, i, b, j);
    }
  }
}
