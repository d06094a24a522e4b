package org.equitour.bounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equitour.api.model.StandardRule;
import org.equitour.api.search.Network;
import org.equitour.fixtures.WorkRun;

class GraphsTest {
  @Property(tries = 40, seed = "1")
  void allGraphsGiveTheSameValueUnderAnyWeights(@ForAll StandardRule rule, @ForAll long seed) {
    Network network = new Network(Scatter.of(seed, 120, rule).vehicles(3).build());
    int stops = network.stops();
    double scale = 0.1 + network.travel(0, stops - 1) / 10;
    double[] weights = new SplittableRandom(seed).doubles(stops, -scale, scale).toArray();
    double[] depot = TerminalEdges.of(network, new Crews(network), true);
    Relaxation relaxation = new Relaxation(depot, depot, new RouteCount(1, 3, true));
    Patience patience = new Patience(new WorkRun(1, 0), 0);
    Forest dense = new DenseGraph(network).span(weights, patience).orElseThrow();
    SpatialGraph graph = new SpatialGraph(network, rule);
    SparseGraph sparse = new SparseGraph(stops);
    sparse.add(graph.span(new double[stops], patience).orElseThrow());
    sparse.add(dense);

    double expected = relaxation.solve(dense, weights).value();

    for (Forest forest :
        List.of(graph.span(weights, patience).orElseThrow(), sparse.span(weights))) {
      assertThat(relaxation.solve(forest, weights).value())
          .isCloseTo(expected, withinPercentage(1e-8));
    }
  }
}
