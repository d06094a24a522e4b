package org.equitour.neighborhoods.sequential;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.equitour.api.search.Guide;
import org.equitour.api.search.MoveShape;
import org.equitour.api.search.Neighbors;
import org.equitour.api.search.Network;
import org.equitour.api.search.Run;
import org.equitour.api.search.Solution;
import org.equitour.api.search.Variant;
import org.equitour.neighborhoods.fleet.Quotas;
import org.equitour.toolkit.Scale;

/**
 * Finds the move of a whole neighborhood that shortens a solution most and breaks no rule. Costs
 * must be symmetric. It serves one thread, and the solution must change only through it.
 */
public final class Explorer {
  /** Asks for the best of all moves. */
  public static final int ALL = Integer.MAX_VALUE;

  /** A violation as slight as this, such as being a moment late, outweighs any gain. */
  private static final double SLIGHT = 1e-4;

  private final Solution solution;
  private final GiantTour tour;
  private final Choice choice;
  private final Map<MoveShape, Scan> scans = new HashMap<>();

  /** Takes a solution with every stop routed, and steers it by its total. */
  public Explorer(
      Network network, List<Variant> variants, Neighbors neighbors, Solution solution, Run run) {
    this(network, variants, new NeighborLists(network, neighbors), solution, run);
  }

  Explorer(
      Network network, List<Variant> variants, NeighborLists lists, Solution solution, Run run) {
    this.solution = solution;
    Guide total =
        network.travelIsWorkload() ? (travel, workload) -> workload : (travel, workload) -> travel;
    solution.steer(total, 1, Scale.prohibitive(network) / SLIGHT);
    tour = new GiantTour(network, Quotas.first(variants), lists, solution);
    choice = new Choice(solution, run);
    tour.rebuild();
  }

  /**
   * Looks for a move, until the run is over.
   *
   * @param minimumGain what a move must exceed; may be negative
   * @param moves the scan ends at so many such moves, or takes in {@link #ALL}
   * @return the gain of the best move found, or negative infinity if there is none
   */
  public double find(MoveShape shape, ScanOrder order, double minimumGain, int moves) {
    choice.begin(minimumGain, moves);
    scans.computeIfAbsent(shape, this::scanOf).run(order);
    return choice.gain();
  }

  /** Makes and commits the move that the last scan found. */
  public void make() {
    solution.apply(choice.best());
    solution.commit();
    tour.rebuild();
    choice.count(2L * tour.length);
  }

  private Scan scanOf(MoveShape shape) {
    if (shape instanceof MoveShape.Segments segments) {
      return segments.exchanged()
          ? new ExchangeScan(tour, choice, segments)
          : new RelocationScan(tour, choice, segments);
    } else if (shape instanceof MoveShape.Reversal) {
      return new ReversalScan(tour, choice);
    }
    return shape instanceof MoveShape.Tails
        ? new TailScan(tour, choice)
        : new ThreeEdgeScan(tour, choice);
  }
}
