package org.equitour.neighborhoods.sequential;

import java.util.List;
import java.util.SplittableRandom;
import org.equitour.api.model.Place;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.StandardRule;
import org.equitour.api.model.Vehicle;
import org.equitour.api.search.Candidates;
import org.equitour.api.search.MoveShape;
import org.equitour.api.search.Network;
import org.equitour.api.search.Solution;
import org.equitour.api.search.Variant;
import org.equitour.fixtures.WorkRun;
import org.equitour.neighborhoods.insertion.Savings;
import org.equitour.neighborhoods.linked.LinkedLists;
import org.equitour.objectives.MinSum;
import org.equitour.toolkit.Shuffle;

/** A problem under min-sum and capacities, with complete lists, wired by hand. */
record Rig(Network network, List<Variant> variants, Candidates candidates) {
  static final List<MoveShape> QUADRATIC =
      List.of(
          new MoveShape.Reversal(),
          new MoveShape.Tails(),
          new MoveShape.Segments(1, true, false),
          new MoveShape.Segments(1, false, false),
          new MoveShape.Segments(3, false, false),
          new MoveShape.Segments(3, false, true),
          new MoveShape.Segments(3, true, false),
          new MoveShape.Segments(3, true, true));

  static final MoveShape CUBIC = new MoveShape.ThreeEdges();

  static Rig of(ProblemBuilder problem) {
    Network network = new Network(problem.objective("min-sum").build());
    return new Rig(network, List.of(new Loads(network)), new CompleteLists(network));
  }

  /** Has equal points on its coarser grids, idle vehicles, and capacities from tight to ample. */
  static Rig small(SplittableRandom random, int stops) {
    int grid = List.of(3, 10, 1000).get(random.nextInt(3));
    ProblemBuilder problem = Problem.builder();
    for (int place = 0; place <= stops; place++) {
      Place at = Place.at("p" + place, random.nextInt(grid), random.nextInt(grid));
      problem.place(place == 0 ? at : at.with(Place.DEMAND, 1 + random.nextInt(4)));
    }
    int capacity = 4 + random.nextInt(2 * stops);
    return of(
        problem
            .distanceRule(StandardRule.EUCLIDEAN_ROUNDED)
            .vehicles(1 + 4 * stops / (capacity - 3))
            .minStops(0)
            .vehicleValue(Vehicle.CAPACITY, capacity));
  }

  LinkedLists representation() {
    return new LinkedLists(network, variants, new MinSum(network));
  }

  /** Fills the vehicles in a random order of the stops, as far as they may be. */
  Solution shuffled(SplittableRandom random) {
    Solution solution = representation().create();
    solution.steer((travel, workload) -> 0, 1, 1);
    int route = 0;
    for (int stop : Shuffle.permutation(network.stops(), random)) {
      for (int tries = 0;
          !network.mayServe(route, stop)
              || (tries < network.routes() && solution.priceAtLeast(route, 0, stop) > 0);
          tries++) {
        route = (route + 1) % network.routes();
      }
      solution.insert(stop, network.start(route));
      solution.commit();
    }
    return solution;
  }

  Solution savings(double shape, double skew, double spread, long seed) {
    Solution solution = representation().create();
    new Savings(
            network,
            variants,
            new MinSum(network),
            new Savings.Settings(shape, skew, spread, candidates))
        .complete(solution, new SplittableRandom(seed));
    return solution;
  }

  Explorer explorer(Solution solution) {
    return new Explorer(
        network, variants, candidates.neighbors(), solution, new WorkRun(Long.MAX_VALUE, 1));
  }
}
