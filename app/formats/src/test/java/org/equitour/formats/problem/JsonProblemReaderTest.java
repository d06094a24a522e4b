package org.equitour.formats.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equitour.api.InputException;
import org.equitour.api.model.FixedEdges;
import org.equitour.api.model.Fleet;
import org.equitour.api.model.Matrix;
import org.equitour.api.model.Place;
import org.equitour.api.model.Point;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.Travel;
import org.equitour.api.model.Vehicle;
import org.equitour.api.model.Workload;
import org.equitour.fixtures.RandomProblems;
import org.equitour.formats.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** JSON is written here with single quotes. */
class JsonProblemReaderTest {
  private static final String PAIR =
      "'format': 1, 'places': [{'id': 'a', 'x': 0, 'y': 0}, {'id': 'b', 'x': 3, 'y': 4}]";

  private static ProblemBuilder read(String json) {
    return new JsonProblemReader().read(Text.of(json.replace('\'', '"').replace('~', '\n')));
  }

  private static String list(int size, IntFunction<String> item) {
    return IntStream.range(0, size).mapToObj(item).collect(Collectors.joining(", ", "[", "]"));
  }

  private static String place(Place place) {
    List<String> allowed = place.vehicles();
    return "{'id': '%s', 'x': %s, 'y': %s, 'service': %s%s%s}"
        .formatted(
            place.id(),
            place.point().x(),
            place.point().y(),
            place.service(),
            place.values().isEmpty() ? "" : ", 'demand': " + place.values().get(Place.DEMAND),
            allowed.isEmpty()
                ? ""
                : ", 'vehicles': " + list(allowed.size(), at -> "'" + allowed.get(at) + "'"));
  }

  private static String vehicle(Problem problem, int v) {
    Fleet fleet = problem.fleet();
    IntFunction<String> id = at -> at == Fleet.OPEN ? "-" : problem.places().get(at).id();
    return "{'id': '%s', 'start': '%s', 'end': '%s', 'min_stops': %s, 'max_stops': %s}"
        .formatted(
            fleet.vehicle(v).id(),
            id.apply(fleet.start(v)),
            id.apply(fleet.end(v)),
            fleet.minStops(v),
            fleet.maxStops(v));
  }

  private static String costs(Problem problem, boolean times) {
    Travel travel = problem.travel();
    int size = problem.places().size();
    return list(
            size,
            from ->
                list(
                    size,
                    to -> "" + (times ? travel.duration(from, to) : travel.distance(from, to))))
        .replace("Infinity", "null");
  }

  /** Writes down what the model's getters show, apart from any code that reads. */
  private static List<String> members(Problem problem) {
    Travel travel = problem.travel();
    List<String> members = new ArrayList<>(List.of("'format': 1"));
    members.add("'places': " + list(problem.places().size(), p -> place(problem.places().get(p))));
    members.add("'vehicles': " + list(problem.fleet().size(), v -> vehicle(problem, v)));
    members.add("'objective': '" + problem.objective() + "'");
    members.add("'workload': '" + problem.workload().name().toLowerCase(Locale.ROOT) + "'");
    members.add(
        travel
            .rule()
            .map(rule -> "'distance_rule': '" + rule.label() + "'")
            .orElseGet(() -> "'distances': " + costs(problem, false)));
    if (travel.speed().isPresent()) {
      members.add("'speed': " + travel.speed().getAsDouble());
    } else if (travel.timed()) {
      members.add("'durations': " + costs(problem, true));
    }
    return members;
  }

  @Property(tries = 150, seed = "1")
  void saysAnyProblemWithItsKeysInAnyOrder(@ForAll long seed) {
    Problem problem = RandomProblems.any(seed, 6).build();
    List<String> members = members(problem);
    Collections.shuffle(members, new Random(seed));
    Problem read = read("{" + String.join(",~", members) + "}").build();
    assertThat(read.places()).isEqualTo(problem.places());
    assertThat(members(read)).isEqualTo(members(problem));
    assertThat(costs(read, false)).isEqualTo(costs(problem, false));
  }

  @Test
  void readsTimesLoadsNotesAndTheRulesThatTheyTurnOn() {
    Problem problem =
        read("""
            {'format': 1, 'variants': ['time-windows:departure=late'], 'depot': 7,
             'places': [
               {'id': ' =1+1', 'lon': 5, 'lat': 52, 'service': '1h2m3.5s', 'demand': 2,
                'earliest': '8:30', 'latest': '25:00:01', 'values': {'pickup': -1},
                'notes': {'z': '<b>', 'a': ''}},
               {'id': 7, 'lat': 53, 'lon': 5, 'latest': '1.5h'}],
             'vehicles': [{'id': 'v', 'capacity': 5, 'values': {'toll': 1}}, {'id': 'w', 'end': '-'}],
             'vehicle_defaults': {'capacity': 9, 'max_duration': '90m', 'min_stops': 1, 'max_stops': 3},
             'speed': '36km/h', 'fixed_edges': [[7, ' =1+1']],
             'objective': 'min-sum', 'workload_under': {'min-sum': 'stops'}}
            """)
            .build();
    Place first = problem.places().get(0);
    assertThat(first.id()).isEqualTo(" =1+1");
    assertThat(first.point()).isEqualTo(new Point(52, 5));
    assertThat(first.service()).isEqualTo(3723.5);
    assertThat(first.values())
        .isEqualTo(Map.of("demand", 2.0, "earliest", 30_600.0, "latest", 90_001.0, "pickup", -1.0));
    assertThat(first.notes()).containsExactly(entry("z", "<b>"), entry("a", ""));
    assertThat(problem.places().get(1).values()).containsEntry("latest", 5400.0);
    Fleet fleet = problem.fleet();
    assertThat(fleet.vehicle(0).values())
        .isEqualTo(Map.of("capacity", 5.0, "toll", 1.0, "max_duration", 5400.0));
    assertThat(fleet.vehicle(1).values()).containsEntry(Vehicle.CAPACITY, 9.0);
    assertThat(List.of(fleet.start(1), fleet.end(1), fleet.minStops(1), fleet.maxStops(1)))
        .containsExactly(1, Fleet.OPEN, 1, 3);
    assertThat(problem.travel().duration(0, 1)).isCloseTo(11_119.5, within(0.1));
    assertThat(problem.variants())
        .containsExactly("time-windows:departure=late", "capacities", "fixed-edges");
    assertThat(problem.attachment(FixedEdges.class).orElseThrow().edges())
        .containsExactly(new FixedEdges.Edge("7", " =1+1"));
    assertThat(problem.workload()).isEqualTo(Workload.STOPS);
  }

  @Test
  void valuesTurnOnNoRule() {
    Problem problem =
        read("{" + PAIR + ", 'vehicle_defaults': {'values': {'capacity': 3}}}").build();
    assertThat(problem.fleet().vehicle(0).values()).containsEntry(Vehicle.CAPACITY, 3.0);
    assertThat(problem.variants()).isEmpty();
  }

  @Test
  void timesStandInForDistancesWithoutCoordinates() {
    Travel travel =
        read("{'format': 1, 'places': [{'id': 1}, {'id': 2}], 'durations': [[null, 5], [null, 9]]}")
            .build()
            .travel();
    assertThat(List.of(travel.distance(0, 1), travel.duration(1, 0), travel.duration(0, 0)))
        .containsExactly(5.0, Matrix.MISSING, 0.0);
  }

  @Test
  void aMatrixKeepsPlacesOnTheGlobe() {
    String text = "{'format': 1, 'places': [{'id': 1, 'lat': 1, 'lon': 2}], 'distances': [[0]]}";
    assertThat(read(text).build().travel().geographic()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'news': 1,~'format': 2} | line 2: the problem has format '2', but this version reads format 1
          {'format': '1'} | format is the text '1'; give the number 1
          {'places': []} | there is no "format"
          {'format': 1} | there is no "places"
          {'format': 1, 'routes': []} | this is a plan
          {'code': 'Ok', 'durations': []} | give it with --matrix
          {'format': 1,~~'stops': []} | line 3: at stops, a problem has no key 'stops'; did you mean 'places'?
          {@, 'vehicels': 2} | did you mean 'vehicles'?
          {@, 'fixedEdges': []} | did you mean 'fixed_edges'?
          {@, 'colour': 2} | no key 'colour'; choose from $schema, format
          {@, 'vehicles': [{'id': 1},~{'id': 2, 'maxStops': 2}]} | line 2: at vehicles[1].maxStops, a vehicle has no key 'maxStops'; did you mean 'max_stops'?
          {@, 'vehicles': [{'id': 1}, {'id': '1'}]} | at vehicles[1].id, '1' is also the id of vehicles[0]
          {@, 'vehicles': [~{~}]} | line 2: at vehicles[0], the vehicle has no "id"
          {@, 'vehicles': [{'id': 1, 'end': null}]} | vehicles[0].end is 'null'; give a place's id, or "-"
          {@, 'vehicles': [{'id': 1, 'start': 'c'}]} | at vehicles[0].start, none of the places has the id 'c'
          {@, 'vehicles': 2.5} | vehicles is '2.5'; give a whole number from 1 to 10000, or a list
          {@, 'vehicle_defaults': {'end': '-'}} | vehicle_defaults has no key 'end'
          {@, 'depot': 'c'} | at depot, none of the places
          {@, 'distances': [[0, 1]]} | at distances, 2 places need as many rows, not 1
          {@, 'distances': [[0, 1],~[1, 0, [2]]]} | line 2: at distances[1], 2 places need as many entries, not 3
          {@, 'durations': [[0, -1], [1, 0]]} | durations[0][1] is '-1'; give a number from 0 to 1e15, or null
          {@, 'speed': 1, 'durations': []} | at speed, this has no effect
          {@, 'distance_rule': 'euclidian'} | did you mean 'euclidean'?
          {@, 'distance_rule': 'haversine'} | 'haversine' needs lat and lon
          {@, 'workload': 'Duration'} | did you mean 'duration'?
          {@, 'variants': ['a:b=1', 'a:b=2']} | at variants[1], 'a' is listed twice
          {@, 'fixed_edges': [['a', 'a']]} | at fixed_edges[0], an edge joins two different places
          {@, 'fixed_edges': [['a', 'b', 'a']]} | an edge joins two different places
          {'format': 1, 'places': [{'id': 1},~{'id': 2, 'lng': 2}]} | line 2: at places[1].lng, a place has no key 'lng'; did you mean 'lon'?
          {'format': 1, 'places': [{'id': 1, 'lat': '52,1'}]} | places[0].lat is the text '52,1'; give degrees as a number
          {'format': 1, 'places': [{'id': 1, 'lat': 5, 'x': 1}]} | the coordinates are lat, x
          {'format': 1, 'places': [{'id': 1, 'lat': 5, 'lon': 1}, {'id': 2, 'x': 1, 'y': 1}]} | at places[1], some places have lat and lon
          {'format': 1, 'places': [{'id': 1, 'x': 1e999}]} | places[0].x is '1e999'
          {'format': 1, 'places': [{'id': 1, 'service': '5:00'}]} | service is the text '5:00'
          {'format': 1, 'places': [{'id': 1, 'earliest': '23:00', 'latest': '1:00'}]} | latest is before earliest
          {'format': 1, 'places': [{'id': 1, 'demand': 1, 'values': {'demand': 2}}]} | 'demand' is given as a key and in "values"
          {'format': 1, 'places': [{'id': 1, 'notes': {'Door no.': 3}}]} | places[0].notes['Door no.'] is '3'; give a text
          {'format': 1, 'places': [{'id': 1, 'vehicles': []}]} | at places[0].vehicles, the list is empty
          {'format': 1, 'places': [{'id': 1, 'id': 2}]} | Duplicate field 'id'
          """)
  void namesWhatIsWrong(String json, String message) {
    assertThatThrownBy(() -> read(json.replace("@", PAIR)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void countsPlacesAndRowsBeforeHoldingThem() {
    assertThatThrownBy(() -> read("{'format': 1, 'places': [" + "0,".repeat(2_000_000) + "0]}"))
        .hasMessageContaining("2000001 items; give at most 2000000");
    String places = list(10_001, id -> "{'id': " + id + "}");
    String rows = list(10_001, row -> "[]");
    assertThatThrownBy(
            () -> read("{'format': 1, 'places': " + places + ", 'distances': " + rows + "}"))
        .hasMessageContaining("a matrix may have 10000 places");
  }
}
