package org.equitour.exact.fair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.equitour.api.model.Problem;
import org.equitour.engine.Equitour;
import org.equitour.exact.TestRun;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The model alone, from a random start, against the results of Bhadoriya, Deka and Sundar. */
@EnabledIfSystemProperty(named = "equitour.data", matches = ".+")
class PublishedValuesTest {
  private static final Equitour EQUITOUR = Equitour.create();

  @ParameterizedTest
  @CsvSource({
    "min-sum, 31",
    "min-max, 13",
    "p-norm:p=2, 20.928",
    "p-norm:p=10, 13.861",
    "eps-fair:epsilon=0.5, 32",
    "eps-fair:epsilon=0.7, 34",
    "eps-fair:epsilon=0.9, 36",
    "gini-cap:delta=0.9, 32",
    "gini-cap:delta=0.5, 34",
    "gini-cap:delta=0.1, 36"
  })
  void provesBurma14WithThreeVehicles(String objective, double value) {
    Path file =
        Path.of(System.getProperty("equitour.data"), "instances/fair-mtsp/burma14-centroid.tsp");
    Problem problem = EQUITOUR.read(file).vehicles(3).minStops(0).objective(objective).build();
    Setup exact = new Setup(problem, 1, "");
    TestRun run = TestRun.endless();
    assertThat(exact.model.solve(exact.start, run).score().value()).isEqualTo(run.bound());
    assertThat(run.bound()).isCloseTo(value, within(5e-4));
  }
}
