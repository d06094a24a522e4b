package org.equitour.neighborhoods;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.equitour.api.model.Problem;
import org.equitour.api.search.Candidates;
import org.equitour.api.search.Construction;
import org.equitour.api.search.Neighborhood;
import org.equitour.api.search.Network;
import org.equitour.api.search.Objective;
import org.equitour.api.search.Representation;
import org.equitour.api.search.Solution;
import org.equitour.api.search.Variant;
import org.equitour.neighborhoods.candidates.Quadrant;
import org.equitour.neighborhoods.insertion.RandomInsertion;
import org.equitour.neighborhoods.insertion.StringRemoval;
import org.equitour.neighborhoods.linked.LinkedLists;
import org.equitour.neighborhoods.moves.CrossExchange;
import org.equitour.neighborhoods.moves.OrOpt;
import org.equitour.neighborhoods.moves.Relocate;
import org.equitour.neighborhoods.moves.Swap;
import org.equitour.neighborhoods.moves.TailSwap;
import org.equitour.neighborhoods.moves.TwoOpt;
import org.equitour.neighborhoods.search.Descent;
import org.equitour.objectives.MinMax;
import org.equitour.objectives.MinSum;

/** The parts of a solver for one problem, wired by hand. */
record Parts(
    Network network, Objective objective, Representation representation, Candidates candidates) {
  static Parts of(Problem problem) {
    return of(problem, network -> List.of());
  }

  static Parts of(Problem problem, Function<Network, List<Variant>> variants) {
    Network network = new Network(problem);
    Objective objective =
        problem.objective().equals("min-sum") ? new MinSum(network) : new MinMax(network);
    return new Parts(
        network,
        objective,
        new LinkedLists(network, variants.apply(network), objective),
        new Quadrant(network, new Quadrant.Settings(30, 2)));
  }

  List<Neighborhood> everyNeighborhood() {
    return List.of(
        new Relocate(),
        new Swap(),
        new TwoOpt(network),
        new OrOpt(new OrOpt.Settings(3, true)),
        new TailSwap(network),
        new CrossExchange(new CrossExchange.Settings(3, true)),
        new StringRemoval(network, new StringRemoval.Settings(3, 4, 0.1)));
  }

  Construction insertion() {
    return new RandomInsertion(network, objective, new RandomInsertion.Settings(candidates));
  }

  Solution construct(Construction construction, long seed) {
    Solution solution = representation.create();
    construction.complete(solution, new SplittableRandom(seed));
    return solution;
  }

  Descent descent(Neighborhood... neighborhoods) {
    return new Descent(
        network,
        objective,
        representation,
        new Descent.Settings(List.of(neighborhoods), candidates, List.of(1.0)));
  }

  int[] places(int[] stops) {
    return Arrays.stream(stops).map(network::place).toArray();
  }
}
