package org.equitour.variants.fixededges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equitour.api.UnsuitableException;
import org.equitour.api.model.FixedEdges;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.search.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FixedEdgesVariantTest {
  /** Takes edges between the depot d and the stops a, b and c, as in "da ab". */
  private static Network network(String edges) {
    ProblemBuilder problem = Problem.builder();
    "dabc".chars().forEach(id -> problem.place(Character.toString(id), id, 0));
    List<FixedEdges.Edge> fixed =
        Stream.of(edges.split(" "))
            .map(e -> new FixedEdges.Edge(e.substring(0, 1), e.substring(1)))
            .toList();
    return new Network(problem.attach(FixedEdges.class, new FixedEdges(fixed)).build());
  }

  private static int[] nodes(Network network, int route, IntStream places) {
    return IntStream.concat(
            IntStream.concat(IntStream.of(network.start(route)), places.map(network::stopAt)),
            IntStream.of(network.end(route)))
        .toArray();
  }

  private static int[] nodes(Network network, String stops) {
    return nodes(
        network, 0, stops.chars().map(id -> network.problem().indexOf(Character.toString(id))));
  }

  @ParameterizedTest
  @CsvSource({
    "ab, cba, 0",
    "ab, acb, 2",
    "ab, a, 1",
    "ab ba, c, 0",
    "da, bca, 0",
    "da, bac, 1",
    "da, a, 0",
    "da ab, a, 1",
    "da ab, '', 0"
  })
  void countsMissingNeighbours(String edges, String stops, double violation) {
    Network network = network(edges);
    int[] nodes = nodes(network, stops);
    assertThat(new FixedEdgesVariant(network).violation(0, nodes, nodes.length))
        .isEqualTo(violation);
  }

  @Test
  void explainsInTheUsersIds() {
    Network network = network("da");
    assertThat(new FixedEdgesVariant(network).explain(0, nodes(network, "bac"), 5))
        .startsWith("stop 'a' is not next to 'd'");
  }

  @ParameterizedTest
  @CsvSource({"ab ac ad, three fixed edges", "aa, no route can travel", "az, which is no place"})
  void refusesEdgesThatNoRouteCanTravel(String edges, String message) {
    assertThatThrownBy(() -> new FixedEdgesVariant(network(edges)))
        .isInstanceOf(UnsuitableException.class)
        .hasMessageContaining(message);
  }
}
