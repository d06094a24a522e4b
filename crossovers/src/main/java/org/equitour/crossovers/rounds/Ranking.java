package org.equitour.crossovers.rounds;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.equitour.api.search.Guide;
import org.equitour.api.search.Network;
import org.equitour.api.search.Objective;
import org.equitour.api.search.Representation;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Score;
import org.equitour.api.search.Solution;
import org.equitour.toolkit.Scale;

/**
 * Orders plans by the guide's charge. That foretells their value once they have settled, while the
 * objective would mostly tell how even they happen to be.
 */
final class Ranking {
  private record Entry(Routes routes, double charge) {
    double violation() {
      return routes.score().violation();
    }
  }

  private final Network network;
  private final Objective objective;
  private final Solution solution;

  Ranking(Network network, Objective objective, Representation representation) {
    this.network = network;
    this.objective = objective;
    solution = representation.create();
  }

  /** Returns nothing if stops are left out, as those are that have joined a locked route. */
  Optional<Routes> scored(int[][] stops) {
    solution.load(stops);
    int routed = IntStream.range(0, solution.routes()).map(solution::size).sum();
    return routed == network.stops() ? Optional.of(solution.snapshot()) : Optional.empty();
  }

  /** Returns up to so many plans, best first and without clones. The softness is in mean arcs. */
  List<Routes> leaders(List<Routes> plans, double softness, int most) {
    Guide guide = objective.guide();
    solution.load(plans.stream().reduce(Routes::orBetter).orElseThrow().stops());
    guide.adapt(solution, softness * Scale.meanArc(solution, network));
    List<Entry> entries =
        plans.stream()
            .map(plan -> new Entry(plan, charge(plan, guide)))
            .sorted(Comparator.comparingDouble(Entry::violation).thenComparingDouble(Entry::charge))
            .toList();
    List<Routes> leaders = new ArrayList<>();
    double last = Double.NaN;
    for (Entry entry : entries) {
      boolean clone = Math.abs(entry.charge() - last) <= Score.TOLERANCE * Math.abs(last);
      if (!clone && leaders.size() < most) {
        leaders.add(entry.routes());
      }
      last = entry.charge();
    }
    return leaders;
  }

  private double charge(Routes plan, Guide guide) {
    solution.load(plan.stops());
    return IntStream.range(0, solution.routes())
            .mapToDouble(route -> guide.charge(solution.travel(route), solution.workload(route)))
            .sum()
        + guide.planCharge().map(whole -> whole.of(solution)).orElse(0.0);
  }
}
