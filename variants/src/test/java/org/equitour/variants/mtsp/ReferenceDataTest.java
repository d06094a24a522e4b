package org.equitour.variants.mtsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equitour.api.io.ProblemReader;
import org.equitour.api.model.Problem;
import org.equitour.fixtures.BruteForce;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checks the readers against the published benchmarks, in the folder {@code -Dequitour.data}. */
@EnabledIfSystemProperty(named = "equitour.data", matches = ".+")
class ReferenceDataTest {
  @ParameterizedTest
  @CsvSource({"mtsp, .minmax.sol, 77", "mtsp-multidepot, .sol, 43"})
  void everyInstanceGivesItsBestKnownValue(String name, String ending, int count)
      throws IOException {
    Path folder = Path.of(System.getProperty("equitour.data"), "instances", name);
    List<Path> files;
    try (Stream<Path> all = Files.list(folder)) {
      files = all.filter(file -> file.toString().endsWith(".txt")).toList();
    }
    assertThat(files).hasSize(count);
    for (Path file : files) {
      Text text = new Text(file.getFileName().toString(), Files.readString(file).replace("\r", ""));
      List<ProblemReader> readers =
          Stream.of(new MtspReader(), new MultiDepotReader())
              .filter(r -> r.recognises(text))
              .toList();
      assertThat(readers).as(text.name()).hasSize(1);
      Problem problem = readers.get(0).read(text).build();
      List<String> lines =
          Files.readAllLines(folder.resolve("solutions/" + text.name().replace(".txt", ending)));
      List<String> routes = lines.subList(0, lines.size() - 1);
      double cost = Double.parseDouble(lines.get(routes.size()).replace("Cost", ""));
      assertThat(routes).as(text.name()).hasSize(problem.fleet().size());
      assertThat(routes.stream().mapToDouble(route -> length(problem, route)).max().orElseThrow())
          .as(text.name())
          .isCloseTo(cost, within(1e-4));
    }
  }

  private static double length(Problem problem, String route) {
    int[] places =
        Arrays.stream(route.replaceAll(".*: ", "").split(" "))
            .mapToInt(Integer::parseInt)
            .toArray();
    int vehicle =
        IntStream.range(0, problem.fleet().size())
            .filter(v -> problem.fleet().start(v) == places[0])
            .findFirst()
            .orElse(0);
    return BruteForce.workload(
        problem, vehicle, Arrays.stream(places).filter(problem::isStop).toArray());
  }
}
