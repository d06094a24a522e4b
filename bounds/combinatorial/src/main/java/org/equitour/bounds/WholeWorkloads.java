package org.equitour.bounds;

import org.equitour.api.model.DistanceRule;
import org.equitour.api.model.Problem;
import org.equitour.api.model.StandardRule;
import org.equitour.api.model.Travel;
import org.equitour.api.model.Workload;
import org.equitour.api.search.Network;
import org.equitour.api.search.Run;
import org.equitour.bounds.ascent.Patience;
import org.jspecify.annotations.Nullable;

/**
 * Finds out whether every route's plain workload is an integer, so that bounds may be rounded up.
 */
final class WholeWorkloads {
  /** A rule of unknown kind is tried on all pairs of up to this many places. */
  private static final int MOST_PLACES = 1500;

  /** The arc look-ups allowed even if the run is over. */
  private static final long GRACE = 3_000_000;

  private WholeWorkloads() {}

  /** Returns true only if that is certain. */
  static boolean proven(Network network, Run run) {
    for (int stop = 0; stop < network.stops(); stop++) {
      if (!whole(network.dwell(stop))) {
        return false;
      }
    }
    DistanceRule rule = network.rule().orElse(null);
    if (!network.travelIsWorkload() || (rounds(rule) && new Arcs(network).speed() == 1)) {
      return true;
    }
    Problem problem = network.problem();
    return (rule == null || problem.places().size() <= MOST_PLACES)
        && allArcsWhole(problem, new Patience(run, GRACE));
  }

  private static boolean rounds(@Nullable DistanceRule rule) {
    return rule == StandardRule.EUCLIDEAN_ROUNDED
        || rule == StandardRule.EUCLIDEAN_CEILING
        || rule == StandardRule.ATT;
  }

  /** Reads the problem and not the network, whose order would jump about in a matrix. */
  private static boolean allArcsWhole(Problem problem, Patience patience) {
    Travel travel = problem.travel();
    boolean timed = problem.workload() == Workload.DURATION;
    int places = problem.places().size();
    for (int from = 0; from < places; from++) {
      int count = travel.symmetric() ? from : places;
      for (int to = 0; to < count; to++) {
        if (!whole(timed ? travel.duration(from, to) : travel.distance(from, to))) {
          return false;
        }
      }
      if (patience.lostAfter(count)) {
        return false;
      }
    }
    return true;
  }

  /** A missing arc passes, as no route uses it. */
  private static boolean whole(double value) {
    return value == Math.rint(value);
  }
}
