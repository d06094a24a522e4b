package org.equitour.neighborhoods;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.equitour.api.model.Problem;
import org.equitour.api.search.Candidates;
import org.equitour.api.search.Construction;
import org.equitour.api.search.Neighborhood;
import org.equitour.api.search.Network;
import org.equitour.api.search.Objective;
import org.equitour.api.search.Representation;
import org.equitour.api.search.Solution;
import org.equitour.neighborhoods.candidates.Quadrant;
import org.equitour.neighborhoods.insertion.RandomInsertion;
import org.equitour.neighborhoods.linked.LinkedLists;
import org.equitour.neighborhoods.ranked.Order;
import org.equitour.neighborhoods.ranked.Rank;
import org.equitour.neighborhoods.search.Descent;
import org.equitour.objectives.MinMax;
import org.equitour.objectives.MinSum;

/** The parts of a solver for one problem, wired by hand. */
record Parts(
    Network network, Objective objective, Representation representation, Candidates candidates) {
  static Parts of(Problem problem) {
    Network network = new Network(problem);
    Objective objective =
        problem.objective().equals("min-sum") ? new MinSum(network) : new MinMax(network);
    return new Parts(
        network,
        objective,
        new LinkedLists(network, List.of(), objective),
        new Quadrant(network, new Quadrant.Settings(30, 2)));
  }

  Construction insertion() {
    return new RandomInsertion(
        network, List.of(), objective, new RandomInsertion.Settings(candidates));
  }

  Solution construct(Construction construction, long seed) {
    Solution solution = representation.create();
    construction.complete(solution, new SplittableRandom(seed));
    return solution;
  }

  Descent descent(Neighborhood... neighborhoods) {
    return new Descent(
        network,
        List.of(),
        objective,
        representation,
        new Descent.Settings(
            List.of(neighborhoods), candidates, List.of(1.0), Rank.GUIDE, Order.AROUND, false));
  }

  int[] places(int[] stops) {
    return Arrays.stream(stops).map(network::place).toArray();
  }
}
