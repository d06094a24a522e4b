package org.equitour.formats.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.equitour.api.InputException;
import org.equitour.api.io.PlanReader;
import org.equitour.api.model.Assignment;
import org.equitour.api.model.Fleet;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.Route;
import org.equitour.api.model.RunInfo;
import org.equitour.api.model.Status;
import org.equitour.api.model.Vehicle;
import org.equitour.formats.Text;
import org.equitour.formats.tsplib.TourFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanFormatsTest {
  private static final RunInfo RUN = new RunInfo(1, 2, 0.5, 70, Map.of("search", List.of(true, 3)));

  private static ProblemBuilder square() {
    return Problem.builder().place("a", 0, 0).place("b", 3, 0).place("c", 3, 4).place("d\"é", 0, 4);
  }

  private static Problem twoDepots() {
    return square()
        .fleet(List.of(Vehicle.named("v").from("a"), Vehicle.named("w").from("b")))
        .build();
  }

  private static Plan plan(Problem problem, List<Assignment> assignments) {
    Fleet fleet = problem.fleet();
    IntFunction<String> id = place -> place == Fleet.OPEN ? null : problem.places().get(place).id();
    List<Route> routes = new ArrayList<>();
    for (Assignment given : assignments) {
      int v = routes.size();
      routes.add(
          new Route(
              given.vehicle(),
              id.apply(fleet.start(v)),
              id.apply(fleet.end(v)),
              given.stops(),
              14,
              0,
              0,
              OptionalDouble.empty(),
              14,
              List.of()));
    }
    return new Plan(
        Status.FEASIBLE,
        "min-max",
        OptionalDouble.of(14),
        OptionalDouble.empty(),
        routes,
        List.of(),
        RUN);
  }

  /** Reads with the one reader that recognises the text. */
  private static List<Assignment> read(Text text, Problem problem) {
    List<PlanReader> readers =
        Stream.of(new JsonPlanReader(), new SolFormat(), new TourFormat())
            .filter(reader -> reader.recognises(text))
            .toList();
    assertThat(readers).hasSize(1);
    return readers.get(0).read(text, problem);
  }

  @Test
  void writesEveryFieldOfThePlanFile() throws IOException {
    Problem problem =
        square().speed(0.5).fleet(List.of(Vehicle.named("v").to(Vehicle.OPEN))).build();
    Route route =
        new Route(
            "v",
            "a",
            null,
            List.of("b", "c", "d\"é"),
            10,
            7,
            2,
            OptionalDouble.of(20),
            20,
            List.of(6.0, 14.0, 20.0));
    Plan plan =
        new Plan(
            Status.FEASIBLE,
            "min-sum",
            OptionalDouble.of(20),
            OptionalDouble.of(15),
            List.of(route),
            List.of(),
            RUN);
    assertThat(Text.written(new JsonPlanWriter(), problem, plan).text())
        .isEqualToIgnoringWhitespace(
            """
            {"format": 1, "status": "feasible", "objective": {"name": "min-sum", "value": 20.0},
             "bound": 15.0, "gap": 0.25, "workload": "duration", "distance": "euclidean",
             "routes": [{"vehicle": "v", "start": "a", "end": null, "stops": ["b", "c", "d\\"é"],
               "distance": 10.0, "workload": 20.0, "load": 7.0, "departure": 2.0,
               "duration": 20.0, "times": [6.0, 14.0, 20.0]}],
             "summary": {"total": 20.0, "longest": 20.0, "shortest": 20.0, "range": 0.0,
               "gini": 0.0, "jain": 1.0},
             "run": {"seed": 1, "threads": 2, "seconds": 0.5, "iterations": 70,
               "config": {"search": [true, 3]}}}
            """);
  }

  @Test
  void writesAnAnswerWithoutRoutes() throws IOException {
    OptionalDouble infinite = OptionalDouble.of(Double.POSITIVE_INFINITY);
    Plan plan =
        new Plan(
            Status.INFEASIBLE,
            "min-sum",
            OptionalDouble.empty(),
            infinite,
            List.of(),
            List.of("why"),
            RUN);
    Text text = Text.written(new JsonPlanWriter(), square().build(), plan);
    assertThat(text.text())
        .contains(
            "\"reasons\": [ \"why\" ]",
            "\"value\": null",
            "\"bound\": null",
            "\"gap\": null",
            "\"routes\": []",
            "\"summary\": null");
    assertThat(read(text, square().build())).isEmpty();
  }

  @Test
  void numbersPlacesFromZeroInSolAndFromOneInTour() throws IOException {
    Problem problem = square().build();
    Plan plan = plan(problem, List.of(new Assignment("1", List.of("d\"é", "c", "b"))));
    assertThat(Text.written(new SolFormat(), problem, plan).text())
        .isEqualTo("Route #1: 3 2 1\nCost 14\n");
    assertThat(Text.written(new TourFormat(), problem, plan).text())
        .endsWith("Length = 14\nTYPE : TOUR\nDIMENSION : 4\nTOUR_SECTION\n1\n4\n3\n2\n-1\nEOF\n");
  }

  @Test
  void refusesWhatAFormatCannotHold() {
    Problem open = square().fleet(List.of(Vehicle.named("v").to(Vehicle.OPEN))).build();
    assertThat(new SolFormat().refusal(open)).get().asString().contains("open end");
    assertThat(new TourFormat().refusal(open)).get().asString().contains("returns to its start");
    assertThat(new TourFormat().refusal(twoDepots())).get().asString().contains("2 vehicles");
    assertThat(new SolFormat().refusal(twoDepots())).isEmpty();
  }

  @Test
  void turnsATourToBeginAtTheDepot() {
    assertThat(read(Text.of("TOUR_SECTION\n4 1 2\n3 -1\n-1"), square().depot("b").build()))
        .containsExactly(new Assignment("1", List.of("c", "d\"é", "a")));
  }

  @Test
  void matchesRoutesToVehiclesByDepot() {
    assertThat(read(Text.of("Route #1: 1 2 1\nRoute #2: 0 3 0\nCost 8"), twoDepots()))
        .containsExactly(new Assignment("w", List.of("c")), new Assignment("v", List.of("d\"é")));
  }

  @Test
  void passesUnknownIdsOn() {
    Text text =
        Text.of("{\"routes\": [{\"stops\": [7, \"z\"]}, {\"vehicle\": \"x\", \"stops\": []}]}");
    assertThat(read(text, twoDepots()))
        .containsExactly(new Assignment("v", List.of("7", "z")), new Assignment("x", List.of()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {"format": 2, "routes": 5} | format '2', but this version reads format 1
          {"format": 1, "plans": []} | there is no "routes" list
          {"routes": [/{"start": "b", "stops": []}]} | line 2: the start of vehicle '1' is 'b' in the plan, but 'a'
          {"routes": [{"end": null, "stops": []}]} | the end of vehicle '1' is open in the plan
          {"routes": [{"vehicle": "1"}]} | the route has no "stops"
          {"routes": [{"stops": [null]}]} | 'null' is no id
          {"routes": [/{"stops": ["b", | line 2: this is not valid JSON
          {"routes": [], "routes": []} | not valid JSON (Duplicate field 'routes')
          {"routes": []} {} | more after the plan
          [1, 2] | a plan is an object
          Route #1: 1 2 4 | line 1: the place's number is '4'
          Route #1: 1/Route #2: 2 3 | line 2: there are more routes than
          Route #1: 1/2 3 | line 2: the route is malformed
          DIMENSION: 5/TOUR_SECTION/1 2 3 4 5 | DIMENSION is 5, but the problem has 4 places
          DIMENSION: 4/TOUR_SECTION/1 2 | has 2 nodes for a DIMENSION of 4
          TOUR_SECTION/1 2 -1/3 4 -1 | line 3: TOUR_SECTION goes on after its closing -1
          TYPE: TSP/DIMENSION: 4 | a plan has TYPE TOUR
          """)
  void namesWhatIsWrong(String lines, String message) {
    assertThatThrownBy(() -> read(Text.of(lines.replace('/', '\n')), square().build()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void refusesASolRouteFromADepotWithNoVehicleLeft() {
    assertThatThrownBy(() -> read(Text.of("Route #1: 1 2 1\nRoute #2: 1 3 1"), twoDepots()))
        .hasMessageContaining("line 2: no vehicle is left");
  }
}
