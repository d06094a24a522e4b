package org.equitour.presets;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.equitour.api.model.Assignment;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Problem;
import org.equitour.api.model.Status;
import org.equitour.api.search.Run;
import org.equitour.api.tour.Cities;
import org.equitour.api.tour.TourListener;
import org.equitour.api.tour.Tsp;
import org.equitour.engine.SolveOptions;
import org.equitour.engine.SolverConfig;
import org.equitour.fixtures.WorkRun;
import org.equitour.neighborhoods.croes.Croes;
import org.equitour.neighborhoods.croes.Croes.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The presets {@code croes} and {@code four-opt} on published instances. */
@EnabledIfSystemProperty(named = "equitour.data", matches = ".+")
class ExhaustiveSearchesTest {
  private static Path file(String name) {
    return Path.of(System.getProperty("equitour.data"), "instances", name);
  }

  private static SolveOptions preset(String name) {
    return Solver.work(1_000_000).config(SolverConfig.defaults().preset(name));
  }

  /** Returns the tours that Croes's method shows, from the paper's first trial solution on. */
  private static List<String> replay(Stage last) {
    Problem problem = Solver.EQUITOUR.read(file("croes/croes20.tsp")).build();
    Tsp tsp = new Tsp(Cities.of(20, true, problem.travel()::distance));
    int[] printed = {1, 6, 17, 11, 14, 10, 18, 20, 3, 19, 5, 9, 12, 2, 8, 16, 15, 7, 13, 4};
    int[] start = Arrays.stream(printed).map(city -> city - 1).toArray();
    List<String> shown = new ArrayList<>();
    TourListener listener =
        new TourListener() {
          @Override
          public void found(int[] tour, Run run) {
            String cities =
                Arrays.stream(tour).mapToObj(c -> " " + (c + 1)).collect(Collectors.joining());
            shown.add(Math.round(tsp.length(tour) / tsp.scale()) + ":" + cities);
          }
        };
    Run run = new WorkRun(100_000, 1);
    listener.found(start, run);
    new Croes(new Croes.Settings(Croes.Start.GIVEN, last))
        .prepare(tsp, run, listener)
        .improve(start, run);
    return shown;
  }

  @Test
  void theExampleOfCroesIsReplayed() {
    List<String> table =
        List.of(
            "324: 1 6 17 11 14 10 18 20 3 19 5 9 12 2 8 16 15 7 13 4",
            "269: 1 6 17 11 12 19 5 9 3 20 18 10 14 2 8 16 15 7 13 4",
            "254: 1 12 11 17 6 19 5 9 3 20 18 10 14 2 8 16 15 7 13 4",
            "253: 1 12 11 17 6 5 9 3 20 18 10 14 2 8 16 15 7 19 13 4",
            "246: 1 12 11 17 6 16 8 15 7 19 5 9 3 20 18 10 14 2 13 4");
    assertThat(replay(Stage.INVERSIONS)).isEqualTo(table.subList(0, 3));
    assertThat(replay(Stage.FORWARD_ADJUSTMENT)).isEqualTo(table.subList(0, 4));
    assertThat(replay(Stage.ADJUSTMENT)).isEqualTo(table);
  }

  @ParameterizedTest
  @CsvSource({
    "croes/croes20.tsp, 246",
    "tsplib/dantzig42.tsp, 699",
    "tsplib/eil51.tsp, 426",
    "atsp/ftv33.atsp, 1286",
    "atsp/ftv64.atsp, 1839"
  })
  void croesProvesTheOptimum(String name, double optimum) {
    Plan plan = Solver.EQUITOUR.solve(Solver.EQUITOUR.read(file(name)).build(), preset("croes"));
    assertThat(Solver.value(plan)).isEqualTo(optimum);
    assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void fourOptKeepsAnOptimalTourAndImprovesATwoOptimalOne() {
    Problem problem = Solver.EQUITOUR.read(file("tsplib/kroA100.tsp")).build();
    SolveOptions optimal =
        preset("four-opt")
            .startFrom("tour", Solver.EQUITOUR.readPlan(file("tsplib/kroA100.opt.tour"), problem));
    assertThat(Solver.value(Solver.EQUITOUR.solve(problem, optimal))).isEqualTo(21282);

    SolverConfig inversions =
        SolverConfig.defaults().preset("croes").set("search.tour.stop-after=inversions");
    Plan first = Solver.EQUITOUR.solve(problem, Solver.work(100_000).config(inversions));
    List<Assignment> routes =
        first.routes().stream().map(r -> new Assignment(r.vehicle(), r.stops())).toList();
    Plan second = Solver.EQUITOUR.solve(problem, preset("four-opt").startFrom("2-opt", routes));
    assertThat(Solver.value(second)).isLessThan(Solver.value(first));
  }
}
