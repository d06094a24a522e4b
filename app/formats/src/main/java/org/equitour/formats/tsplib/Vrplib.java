package org.equitour.formats.tsplib;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.equitour.api.model.Place;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.Vehicle;
import org.equitour.api.model.Workload;

/** Reads what VRPLIB adds to TSPLIB: demands, capacities, times and windows. */
final class Vrplib {
  static final Set<String> TYPES =
      Set.of("CVRP", "ACVRP", "DCVRP", "VRPTW", "CVRPTW", "MDVRP", "MDVRPTW", "TSPTW");

  private static final String CAPACITY = "CAPACITY";
  private static final String CAPACITIES = "CAPACITY_SECTION";
  private static final String DEMANDS = "DEMAND_SECTION";
  private static final String SERVICE = "SERVICE_TIME";
  private static final String SERVICES = "SERVICE_TIME_SECTION";
  private static final String WINDOWS = "TIME_WINDOW_SECTION";

  /** Both limit a route's travel plus service. */
  private static final List<String> LIMITS = List.of("DISTANCE", "VEHICLES_MAX_DURATION");

  static final Set<String> NAMES =
      Set.of(
          CAPACITY, CAPACITIES, DEMANDS, SERVICE, SERVICES, WINDOWS, LIMITS.get(0), LIMITS.get(1));

  private final TsplibFile file;
  private final NodeSections sections;
  private final ProblemBuilder problem;

  Vrplib(TsplibFile file, NodeSections sections, ProblemBuilder problem) {
    this.file = file;
    this.sections = sections;
    this.problem = problem;
  }

  /** Adds the places' data and the rules, and returns a number of vehicles that is enough. */
  int read() {
    problem.objective("min-sum").workloadUnder("min-sum", Workload.DISTANCE);
    readServices();
    boolean timed = readTimes();
    if (file.word("TYPE").equals("TSPTW")) {
      return 1;
    }
    int needed = readLoads();
    problem.minStops(0);
    int stops = Math.max(1, problem.places().size() - 1);
    return Math.min(Problem.MAX_VEHICLES, timed ? stops : Math.min(stops, needed));
  }

  private void readServices() {
    if (file.has(SERVICES)) {
      double[][] rows = sections.amounts(SERVICES, "service");
      change((place, node) -> place.withService(rows[node][0]));
    } else if (file.has(SERVICE)) {
      double seconds = file.open(SERVICE).amount(SERVICE);
      change((place, node) -> place.withService(seconds));
    }
  }

  private boolean readTimes() {
    OptionalDouble limit =
        LIMITS.stream()
            .filter(file::has)
            .mapToDouble(key -> file.open(key).amount(key))
            .filter(most -> most > 0)
            .min();
    limit.ifPresent(most -> problem.vehicleValue(Vehicle.MAX_DURATION, most));
    boolean windows = file.has(WINDOWS) || file.word("TYPE").endsWith("TW");
    if (windows) {
      double[][] rows = sections.amounts(WINDOWS, "earliest", "latest");
      change(
          (place, node) ->
              place.with(Place.EARLIEST, rows[node][0]).with(Place.LATEST, rows[node][1]));
    }
    if (limit.isPresent()) {
      // These benchmarks count a route's duration from the moment that it leaves.
      problem.variant("time-windows:departure=late");
    } else if (windows) {
      problem.variant("time-windows");
    }
    return windows || limit.isPresent();
  }

  /**
   * Two routes that fit into one vehicle can be joined at no cost, so some optimal plan has at most
   * one route that is half full or less.
   */
  private int readLoads() {
    double[][] rows = sections.amounts(DEMANDS, "demand");
    change((place, node) -> place.with(Place.DEMAND, rows[node][0]));
    problem.variant("capacities");
    if (file.has(CAPACITIES)) {
      return file.open("VEHICLES").integer("VEHICLES", 1, Problem.MAX_VEHICLES);
    }
    double capacity = file.open(CAPACITY).amount(CAPACITY);
    problem.vehicleValue(Vehicle.CAPACITY, capacity);
    double total = Arrays.stream(rows).mapToDouble(row -> row[0]).sum();
    return Math.max(1, (int) Math.ceil(2 * total / capacity));
  }

  /** Gives the vehicles their own capacities, if the file lists them. */
  void readCapacities() {
    if (file.has(CAPACITIES)) {
      List<Vehicle> fleet = problem.fleet();
      double[][] rows = sections.ofVehicles(fleet.size()).amounts(CAPACITIES, "capacity");
      problem.fleet(
          IntStream.range(0, rows.length)
              .mapToObj(v -> fleet.get(v).with(Vehicle.CAPACITY, rows[v][0]))
              .toList());
    }
  }

  private void change(BiFunction<Place, Integer, Place> change) {
    problem.changePlaces(place -> change.apply(place, Integer.parseInt(place.id()) - 1));
  }
}
