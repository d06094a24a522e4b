package org.equitour.variants.fixededges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equitour.api.UnsuitableException;
import org.equitour.api.model.FixedEdges;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.search.Network;
import org.equitour.api.search.Summary;
import org.equitour.api.search.Variant;
import org.equitour.fixtures.RandomProblems;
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

  /** Joins the pieces in a random order of brackets. */
  private static double[] summarise(
      Summary summary, int[] nodes, int from, int to, SplittableRandom random) {
    if (to - from == 1) {
      double[] one = new double[1 + summary.width()];
      summary.ofNode(nodes[from], one, 1);
      return one;
    }
    int cut = random.nextInt(from + 1, to);
    double[] head = summarise(summary, nodes, from, cut, random);
    summary.join(
        head, 1, nodes[cut - 1], nodes[cut], summarise(summary, nodes, cut, to, random), 1);
    return head;
  }

  private static double agreedViolation(
      Variant variant, int route, int[] nodes, SplittableRandom random) {
    Summary summary = variant.summary().orElseThrow();
    double whole = variant.violation(route, nodes, nodes.length);
    assertThat(summary.violation(route, summarise(summary, nodes, 0, nodes.length, random), 1))
        .isEqualTo(whole);
    return whole;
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
    assertThat(
            agreedViolation(
                new FixedEdgesVariant(network), 0, nodes(network, stops), new SplittableRandom(1)))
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

  @Property(tries = 1000, seed = "1")
  void theSummaryEqualsTheWholeRoute(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    ProblemBuilder builder = RandomProblems.any(seed, 5);
    Problem plain = builder.build();
    int[] degree = new int[plain.places().size()];
    List<FixedEdges.Edge> edges = new ArrayList<>();
    for (int stop : plain.stops()) {
      for (int tries = random.nextInt(3); tries > 0; tries--) {
        int other = random.nextInt(degree.length);
        if (other != stop && degree[stop]++ < 2 && (degree[other]++ < 2 || !plain.isStop(other))) {
          edges.add(
              new FixedEdges.Edge(plain.places().get(stop).id(), plain.places().get(other).id()));
        }
      }
    }
    Network network = new Network(builder.attach(FixedEdges.class, new FixedEdges(edges)).build());
    Variant variant = new FixedEdgesVariant(network);
    for (int route = 0; route < network.routes(); route++) {
      IntStream places =
          random.ints(random.nextInt(6), 0, degree.length).distinct().filter(plain::isStop);
      assertThat(agreedViolation(variant, route, nodes(network, route, places), random))
          .isNotNegative();
    }
  }
}
