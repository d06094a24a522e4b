package org.equitour.presets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.equitour.api.InputException;
import org.equitour.api.model.Assignment;
import org.equitour.api.model.Place;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.Vehicle;
import org.equitour.engine.SolveOptions;
import org.equitour.engine.SolverConfig;
import org.equitour.fixtures.BruteForce;
import org.equitour.fixtures.RandomProblems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The least total travel of a fleet as one tour. */
class DepotCopiesTest {
  private static SolveOptions over(String tour) {
    String yaml = "{bounds: [], polish: none, search: {type: depot-copies, tour: %s}}";
    return Solver.work(200_000)
        .threads(1)
        .config(SolverConfig.defaults().yaml(yaml.formatted(tour)));
  }

  /** The method of Croes is exact, and proves its tour, so the bound is put to the test too. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "croes; 80",
        "{type: memetic, population: 30}; 20",
        "{type: lin-kernighan, trials: 20}; 20"
      })
  void equalsBruteForce(String tour, int problems) {
    for (int seed = 0; seed < problems; seed++) {
      Problem problem = LikeFleets.any(seed).objective("min-sum").build();
      Plan plan = Solver.EQUITOUR.solve(problem, over(tour).check(true));
      double least = new BruteForce(problem).minSum().orElse(-1);
      assertThat(plan.value().orElse(-1)).as("seed %d", seed).isCloseTo(least, within(1e-6));
    }
  }

  @Test
  void oneVehicleGivesThePlainTour() {
    Problem problem = RandomProblems.uniform(1, 40, 1).build();
    SolverConfig eax = SolverConfig.defaults().preset("eax").set("search.tour.population=30");
    assertThat(Solver.value(Solver.EQUITOUR.solve(problem, over("'memetic:population=30'"))))
        .isCloseTo(
            Solver.value(Solver.EQUITOUR.solve(problem, Solver.work(200_000).config(eax))),
            within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"limit", "ends", "objective", "rule", "lock", "colour", "fewest", "windows"})
  void refusesWhatATourCannotKeep(String obstacle) {
    ProblemBuilder problem = Solver.line(1, 2, 3, 4).vehicles(2).objective("min-sum");
    SolveOptions free = over("two-opt");
    switch (obstacle) {
      case "limit" -> problem.maxStops(2);
      case "ends" -> problem.fleet(List.of(Vehicle.named("a"), Vehicle.named("b").to("4")));
      case "fewest" -> problem.minStops(2);
      case "colour" -> problem.changePlaces(at -> at.id().equals("3") ? at.servedBy("1") : at);
      case "windows" ->
          problem.changePlaces(at -> at.with(Place.LATEST, 9)).speed(1).variant("time-windows");
      case "objective" -> problem.objective("min-max");
      case "rule" ->
          problem
              .changePlaces(place -> place.with(Place.DEMAND, 2))
              .vehicleValue(Vehicle.CAPACITY, 5)
              .variant("capacities");
      default -> {}
    }
    SolveOptions options =
        obstacle.equals("lock")
            ? free.startFrom("plan", List.of(new Assignment("1", List.of("2")))).lock("1", 1)
            : free;
    assertThatThrownBy(() -> Solver.EQUITOUR.solve(problem.build(), options))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("'depot-copies' at search does not suit");
  }

  @Test
  void onlyRoundTripsAmongCoordinatesMayExceedThePairedStops() {
    SolveOptions options = over("two-opt, paired-stops: 3");
    ProblemBuilder problem = Solver.line(1, 2, 3, 4).vehicles(2).objective("min-sum");
    assertThat(Solver.EQUITOUR.solve(problem.build(), options).value()).isPresent();
    problem.fleet(
        List.of(Vehicle.named("a").to(Vehicle.OPEN), Vehicle.named("b").to(Vehicle.OPEN)));
    assertThatThrownBy(() -> Solver.EQUITOUR.solve(problem.build(), options))
        .hasMessageContaining("raise paired-stops");
  }

  @Test
  void aWarmStartIsNeverMadeWorse() {
    Problem problem = RandomProblems.uniform(1, 40, 4).objective("min-sum").build();
    Plan good = Solver.EQUITOUR.solve(problem, over("'memetic:population=10'"));
    List<Assignment> routes =
        good.routes().stream()
            .map(route -> new Assignment(route.vehicle(), route.stops()))
            .toList();
    Plan again = Solver.EQUITOUR.solve(problem, over("nearest-neighbor").startFrom("plan", routes));
    assertThat(Solver.value(again)).isLessThanOrEqualTo(Solver.value(good));
  }

  @ParameterizedTest
  @CsvSource({"mtsp51_10, 579.70", "mtsp150_30, 68442.86", "kroa200_5, 29916.22"})
  @EnabledIfSystemProperty(named = "equitour.data", matches = ".+")
  void thePresetReachesThePublishedValue(String name, double best) {
    Path file = Path.of(System.getProperty("equitour.data"), "instances", "mtsp", name + ".txt");
    Problem problem = Solver.EQUITOUR.read(file).objective("min-sum").build();
    SolverConfig preset = SolverConfig.defaults().preset("depot-copies");
    Plan plan = Solver.EQUITOUR.solve(problem, Solver.work(25_000).config(preset));
    assertThat(Solver.value(plan)).isCloseTo(best, within(0.01));
  }
}
