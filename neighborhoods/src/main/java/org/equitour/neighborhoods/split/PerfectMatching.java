package org.equitour.neighborhoods.split;

import java.util.Optional;
import java.util.stream.IntStream;
import org.equitour.api.search.Run;
import org.equitour.api.tour.Cities;
import org.jgrapht.Graph;
import org.jgrapht.alg.matching.blossom.v5.KolmogorovWeightedPerfectMatching;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.WeightedPseudograph;

/** A perfect matching of least distance, by JGraphT's Blossom V (Kolmogorov 2009). */
final class PerfectMatching {
  /**
   * The library takes large duals for a lack of any matching, and needs sums without rounding. So
   * distances become whole numbers of up to so many bits.
   */
  private static final int BITS = 28;

  private static final int EDGES_PER_ITERATION = 10;

  private PerfectMatching() {}

  /**
   * Returns the mate of each of an even number of nodes, or nothing if the run ends first. A
   * missing edge counts as longer than any other.
   */
  static Optional<int[]> of(int nodes, Cities.Distances distances, Run run) {
    double longest =
        IntStream.range(0, nodes * nodes)
            .filter(pair -> pair / nodes < pair % nodes)
            .mapToDouble(pair -> distances.between(pair / nodes, pair % nodes))
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    int shift = BITS - 1 - Math.getExponent(longest);
    Graph<Integer, DefaultWeightedEdge> graph =
        new WeightedPseudograph<>(DefaultWeightedEdge.class);
    for (int a = 0; a < nodes; a++) {
      graph.addVertex(a);
      for (int b = 0; b < a; b++) {
        double scaled = Math.rint(Math.scalb(distances.between(b, a), shift));
        DefaultWeightedEdge edge = new DefaultWeightedEdge();
        graph.addEdge(a, b, edge);
        graph.setEdgeWeight(edge, Math.min(scaled, 2 << BITS));
      }
      run.spend(1 + a / EDGES_PER_ITERATION);
      if (run.over()) {
        return Optional.empty();
      }
    }
    int[] mate = new int[nodes];
    for (DefaultWeightedEdge edge : new KolmogorovWeightedPerfectMatching<>(graph).getMatching()) {
      mate[graph.getEdgeSource(edge)] = graph.getEdgeTarget(edge);
      mate[graph.getEdgeTarget(edge)] = graph.getEdgeSource(edge);
    }
    return Optional.of(mate);
  }
}
