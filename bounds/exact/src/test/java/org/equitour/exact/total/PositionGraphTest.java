package org.equitour.exact.total;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equitour.api.exact.TreeRules;
import org.equitour.api.model.Plan;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.search.Routes;
import org.equitour.api.tour.Transformation;
import org.equitour.api.tour.Tsp;
import org.equitour.engine.Equitour;
import org.equitour.engine.SolveOptions;
import org.equitour.engine.SolverConfig;
import org.equitour.exact.TestRun;
import org.equitour.fixtures.RandomProblems;
import org.equitour.fixtures.SubsetProgramme;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PositionGraphTest {
  private static PositionGraph graph(Case at) {
    Routing routing = at.routing();
    return new PositionGraph(routing, routing::cost);
  }

  /** Returns every generalised tour, from the sink. */
  private static List<int[]> tours(Gtsp gtsp) {
    List<int[]> tours = new ArrayList<>();
    extend(gtsp, new int[] {gtsp.nodes() - 1}, tours);
    return tours;
  }

  private static void extend(Gtsp gtsp, int[] path, List<int[]> tours) {
    for (int next : gtsp.heads(path[path.length - 1])) {
      if (next == path[0] && path.length == gtsp.clusters()) {
        tours.add(path);
      } else if (IntStream.of(path).noneMatch(node -> gtsp.cluster(node) == gtsp.cluster(next))) {
        extend(gtsp, IntStream.concat(IntStream.of(path), IntStream.of(next)).toArray(), tours);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"23,2,5,18,833", "50,6,5,11,3313", "64,7,7,20,8975", "23,2,5,23,833"})
  void theGraphHasThePublishedSizeOnceLimitsAreTightened(
      int stops, int vehicles, int fewest, int most, int nodes) {
    Case at = new Case(RandomProblems.uniform(1, stops, vehicles).minStops(fewest).maxStops(most));
    assertThat(PositionGraph.nodes(at.routing())).isEqualTo(nodes);
    if (nodes < 1000) {
      assertThat(graph(at).gtsp().nodes()).isEqualTo(nodes);
      assertThat(graph(at).gtsp().clusters()).isEqualTo(2 * vehicles + 1 + stops);
    }
  }

  @Test
  void theGeneralisedToursAreTheValidPlansWithTheirCosts() {
    for (int seed = 0; seed < 6; seed++) {
      ProblemBuilder problem = Case.depots(seed, 4, 2, 1).minStops(seed % 2).maxStops(2 + seed % 3);
      Case at = new Case(problem);
      PositionGraph graph = graph(at);
      Rings rings = new Rings(graph.gtsp());
      double least = Double.POSITIVE_INFINITY;
      for (int[] tour : tours(graph.gtsp())) {
        Routes plan = at.plan(graph.decode(tour));
        assertThat(plan.score().feasible()).isTrue();
        assertThat(plan.score().value()).isEqualTo(graph.gtsp().cost(tour));
        assertThat(graph.encode(plan.stops())).isEqualTo(tour);
        assertThat(rings.entries(rings.expand(tour))).isEqualTo(tour);
        least = Math.min(least, plan.score().value());
      }
      assertThat(least).isEqualTo(at.optimum());
    }
  }

  @Test
  void aPlanOfLikeVehiclesHasAnImageForEachOfTheirOrders() {
    PositionGraph graph = graph(new Case(Case.depots(1, 5, 3).minStops(1).maxStops(2)));
    Map<List<String>, Long> images =
        tours(graph.gtsp()).stream()
            .map(tour -> Arrays.stream(graph.decode(tour)).map(Arrays::toString).sorted().toList())
            .collect(Collectors.groupingBy(routes -> routes, Collectors.counting()));
    // 5 choices of the lone stop, 3 of the pairs, and 2 directions for each.
    assertThat(images).hasSize(60);
    assertThat(images.values()).containsOnly(6L);
  }

  @Test
  void theShortestTourIsTheOptimumPlusATollForEachCluster() {
    for (int seed = 0; seed < 4; seed++) {
      ProblemBuilder problem = seed < 2 ? Case.depots(seed, 3, 1, 1) : Case.depots(seed, 3, 1);
      if (seed < 2) {
        problem.fleet(List.of(problem.fleet().get(0).withStops(1, 1), problem.fleet().get(1)));
      }
      Case at = new Case(problem);
      Transformation.Image image = at.positionCopies().image(at.start().stops());
      Tsp tsp = image.tsp();
      assertThat(image.travelAtLeast(SubsetProgramme.shortest(tsp) / tsp.scale()))
          .isEqualTo(at.optimum());
    }
  }

  @ParameterizedTest
  @CsvSource({"true,NONE,24", "false,NONE,24", "true,FIRST_STOPS,12"})
  void everyIntegerPointIsOneCycleThroughAllNodes(
      boolean binary, RingAssignment.Symmetry symmetry, int points) {
    Case at = new Case(Case.depots(1, 4, 2).minStops(2).maxStops(2));
    RingAssignment.Formulation model = at.rings(binary, symmetry, false).new Formulation();
    Map<String, Integer> cycles = new HashMap<>();
    TreeRules rejectAll =
        new TreeRules() {
          @Override
          public double judge(double[] values, double cost) {
            int[] next = new int[model.graph.gtsp().nodes()];
            model.arcs.stream()
                .filter(arc -> values[arc.variable()] > 1 - 1e-6)
                .forEach(arc -> next[arc.from()] = arc.to());
            int length =
                (int) IntStream.iterate(0, n -> next[n]).limit(next.length).distinct().count();
            cycles.put(Arrays.toString(next), length);
            return Double.POSITIVE_INFINITY;
          }
        };
    Case.TREE.solve(model.program, rejectAll, Double.POSITIVE_INFINITY, TestRun.endless());
    assertThat(cycles).hasSize(points);
    assertThat(cycles.values()).containsOnly(model.graph.gtsp().nodes());
  }

  @Test
  void aTourSearchPlansRoutesThroughTheTransformation() {
    Case at = new Case(Case.depots(2, 6, 1, 1).minStops(3).maxStops(3));
    SolverConfig config =
        SolverConfig.defaults()
            .set("start=input-order")
            .set("search=transform:transformation=position-copies")
            .set("polish=none");
    Plan plan =
        Equitour.create()
            .solve(
                at.problem, SolveOptions.defaults().threads(1).iterations(20_000).config(config));
    assertThat(plan.value()).hasValue(at.optimum());
  }
}
