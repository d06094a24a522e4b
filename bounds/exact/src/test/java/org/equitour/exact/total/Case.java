package org.equitour.exact.total;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.equitour.api.exact.ExactModel;
import org.equitour.api.model.Matrix;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.Vehicle;
import org.equitour.api.search.Network;
import org.equitour.api.search.Objective;
import org.equitour.api.search.Representation;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Solution;
import org.equitour.exact.TestRun;
import org.equitour.exact.tree.BranchCutPrice;
import org.equitour.fixtures.BruteForce;
import org.equitour.neighborhoods.linked.LinkedLists;
import org.equitour.objectives.MinSum;

/** A problem of the least total, and the models of it. They start without a good plan. */
final class Case {
  static final BranchCutPrice TREE = new BranchCutPrice();

  final Problem problem;
  final Network network;
  private final Objective objective;
  private final Representation representation;

  Case(ProblemBuilder builder) {
    problem = builder.objective("min-sum").build();
    network = new Network(problem);
    objective = new MinSum(network);
    representation = new LinkedLists(network, List.of(), objective);
  }

  /** Returns so many vehicles at each of the first places, under asymmetric, non-metric costs. */
  static ProblemBuilder depots(long seed, int stops, int... vehicles) {
    SplittableRandom random = new SplittableRandom(seed);
    int size = stops + vehicles.length;
    ProblemBuilder problem = Problem.builder();
    double[][] costs = new double[size][];
    for (int place = 0; place < size; place++) {
      problem.place("p" + place, 0, 0);
      costs[place] = random.ints(size, 1, 100).asDoubleStream().toArray();
    }
    List<Vehicle> fleet = new ArrayList<>();
    for (int depot = 0; depot < vehicles.length; depot++) {
      for (int i = 0; i < vehicles[depot]; i++) {
        fleet.add(Vehicle.named("v" + fleet.size()).from("p" + depot));
      }
    }
    return problem.fleet(fleet).distances(Matrix.of(costs));
  }

  Routing routing() {
    return new Routing(network, List.of(), objective, representation);
  }

  Countdown countdown() {
    return new Countdown(
        network, List.of(), objective, representation, new Countdown.Settings(TREE));
  }

  NodeCurrents currents(
      NodeCurrents.Formulation formulation, NodeCurrents.Currents rows, int room) {
    NodeCurrents.Settings settings = new NodeCurrents.Settings(formulation, rows, room, TREE);
    return new NodeCurrents(network, List.of(), objective, representation, settings);
  }

  NodeCurrents currents() {
    return currents(NodeCurrents.Formulation.CURRENTS, NodeCurrents.Currents.EQUAL, 0);
  }

  Flows flows(Flows.Load load) {
    return new Flows(network, List.of(), objective, representation, new Flows.Settings(load, TREE));
  }

  RingAssignment rings(boolean binary, RingAssignment.Symmetry symmetry, boolean cuts) {
    RingAssignment.Settings settings =
        new RingAssignment.Settings(binary, symmetry, cuts, TREE, TREE);
    return new RingAssignment(network, List.of(), objective, representation, settings);
  }

  PositionCopies positionCopies() {
    return new PositionCopies(network, List.of(), objective, representation);
  }

  Routes plan(int[][] stops) {
    Solution solution = representation.create();
    solution.load(stops);
    return solution.snapshot();
  }

  /** Returns each stop on the first vehicle that may serve it. */
  Routes start() {
    int[][] routes = new int[network.routes()][];
    for (int route = 0; route < routes.length; route++) {
      int own = route;
      routes[route] =
          IntStream.range(0, network.stops())
              .filter(stop -> network.mayServe(own, stop))
              .filter(stop -> IntStream.range(0, own).noneMatch(r -> network.mayServe(r, stop)))
              .toArray();
    }
    return plan(routes);
  }

  double optimum() {
    return new BruteForce(problem).minSum().orElse(Double.POSITIVE_INFINITY);
  }

  double bound(ExactModel model) {
    TestRun run = TestRun.endless();
    model.solve(start(), run);
    return run.bound();
  }

  void assertProves(ExactModel model, String label) {
    TestRun run = TestRun.endless();
    Routes best = model.solve(start(), run);
    double value = best.score().feasible() ? best.score().value() : Double.POSITIVE_INFINITY;
    double optimum = optimum();
    assertThat(value).as("value of %s", label).isCloseTo(optimum, within(1e-6));
    assertThat(run.bound()).as("bound of %s", label).isCloseTo(optimum, within(1e-6));
  }
}
