package org.equitour.neighborhoods.ranked;

import java.util.List;
import org.equitour.api.UnsuitableException;
import org.equitour.api.search.Guide;
import org.equitour.api.search.Network;
import org.equitour.api.search.Objective;
import org.equitour.api.search.Solution;
import org.equitour.api.search.Variant;
import org.equitour.toolkit.Scale;

/** A {@link Rank} for one problem. Immutable. */
public final class Ranking {
  final Network network;
  final Rank rank;

  /** Whether the objective is a sum over routes, and not their maximum. */
  final boolean sums;

  /** Whether travel is compared, though the workload is something else. */
  final boolean byTravel;

  /** Whether sums over arcs and stops tell the work, and each route is judged on its own. */
  final boolean plain;

  /** Whether moves are sought only around the stops of a longest route. */
  final boolean fromLongest;

  /**
   * Takes whether moves must start in a longest route, which a sum ignores.
   *
   * @throws UnsuitableException if the rank cannot follow the objective
   */
  public Ranking(
      Network network, List<Variant> variants, Objective objective, Rank rank, boolean longest) {
    this.network = network;
    this.rank = rank;
    sums = objective.sumsTravel();
    if (rank != Rank.GUIDE && !sums && !(objective.atLeast(1, 1) >= 1)) {
      throw new UnsuitableException(
          "it ranks moves by the total or by the longest route; choose the objective min-sum or min-max, or a descent with the rank guide");
    }
    byTravel = sums && !network.travelIsWorkload();
    plain =
        !Double.isFinite(network.missing())
            && variants.stream().allMatch(v -> v.quota().isPresent() && v.planRule().isEmpty());
    fromLongest = longest && !sums;
  }

  /** Returns a referee for a solution with all stops routed. Unless the guide ranks, it steers. */
  public Referee open(Solution solution) {
    if (rank != Rank.GUIDE) {
      Guide work = byTravel ? (travel, workload) -> travel : (travel, workload) -> workload;
      solution.steer(work, 1, Scale.prohibitive(network));
    }
    return new Referee(this, solution);
  }
}
