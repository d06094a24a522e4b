package org.equitour.exact.total;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.equitour.api.model.Plan;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.Status;
import org.equitour.api.model.Vehicle;
import org.equitour.engine.Equitour;
import org.equitour.engine.SolveOptions;
import org.equitour.engine.SolverConfig;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Optima of Burger, Su and De Schutter (table B.6), and of Martinez-Sykora and Bektas. */
@EnabledIfSystemProperty(named = "equitour.data", matches = ".+")
class PublishedOptimaTest {
  @ParameterizedTest
  @CsvSource({
    "node-currents,burma14,1 7,1,12,3098",
    "node-currents:formulation=copies,burma14,1 1 4 7,1,11,3079",
    "node-currents:formulation=commodities,burma14,1 3 5 7,1,10,2993",
    "countdown,gr24,1 1 1,7,8,1850",
    "flows,gr24,1 1,5,18,1442",
    "ring-assignment,gr24,1 1,11,12,1499"
  })
  void areProven(String model, String name, String depots, int fewest, int most, double optimum) {
    Equitour equitour = Equitour.create();
    ProblemBuilder problem =
        equitour.read(
            Path.of(System.getProperty("equitour.data"), "instances/tsplib", name + ".tsp"));
    String[] starts = depots.split(" ", -1);
    problem.fleet(
        IntStream.range(0, starts.length)
            .mapToObj(v -> Vehicle.named("v" + v).from(starts[v]).withStops(fewest, most))
            .toList());
    SolverConfig config = SolverConfig.defaults().set("search=annealing").set("exact=" + model);
    Plan plan =
        equitour.solve(
            problem.objective("min-sum").build(),
            SolveOptions.defaults().threads(1).iterations(10_000_000).config(config));
    assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
    assertThat(plan.value()).hasValue(optimum);
  }
}
