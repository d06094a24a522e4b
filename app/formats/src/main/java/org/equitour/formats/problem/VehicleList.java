package org.equitour.formats.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.Vehicle;
import org.equitour.formats.json.JsonCursor;
import org.equitour.formats.json.JsonFile;

/** Reads "vehicles", "vehicle_defaults" and "depot". */
final class VehicleList {
  private static final String OTHERWISE = "; put other numbers under values";
  private static final List<String> LIMITS =
      List.of("min_stops", "max_stops", Vehicle.CAPACITY, Vehicle.MAX_DURATION, "values");
  private static final Keys DEFAULTS = new Keys("vehicle_defaults", LIMITS, OTHERWISE);
  private static final Keys VEHICLE =
      new Keys(
          "a vehicle",
          Stream.concat(Stream.of("id", "start", "end"), LIMITS.stream()).toList(),
          OTHERWISE);
  private static final String FLEET =
      "a whole number from 1 to " + Problem.MAX_VEHICLES + ", or a list of vehicles";

  private final ProblemBuilder problem;
  private final Ids places;
  private final Ids ids = new Ids("vehicles");

  VehicleList(ProblemBuilder problem, Ids places) {
    this.problem = problem;
    this.places = places;
  }

  void read(JsonFile file) {
    if (file.has("vehicles")) {
      readFleet(file);
    }
    if (file.has("vehicle_defaults")) {
      Vehicle usual = vehicle(file.open("vehicle_defaults"), DEFAULTS);
      Optional.ofNullable(usual.minStops()).ifPresent(problem::minStops);
      Optional.ofNullable(usual.maxStops()).ifPresent(problem::maxStops);
      usual.values().forEach(problem::vehicleValue);
    }
    if (file.has("depot")) {
      problem.depot(places.refer(file.open("depot")));
    }
  }

  private void readFleet(JsonFile file) {
    if (file.size("vehicles") == 0) {
      JsonCursor count = file.open("vehicles");
      if (count.isList()) {
        throw count.error("the list is empty; give at least one vehicle");
      }
      problem.vehicles(count.whole(1, Problem.MAX_VEHICLES, FLEET));
      return;
    }
    JsonCursor json = file.openList("vehicles", Problem.MAX_VEHICLES, FLEET);
    List<Vehicle> fleet = new ArrayList<>();
    while (json.nextItem()) {
      int line = json.line();
      Vehicle vehicle = vehicle(json, VEHICLE);
      if (vehicle.id().isEmpty()) {
        throw json.error(line, "the vehicle has no \"id\"; give it one");
      }
      fleet.add(vehicle);
    }
    problem.fleet(fleet);
  }

  /** Its id is empty if none is given. */
  private Vehicle vehicle(JsonCursor json, Keys keys) {
    String id = "";
    String start = null;
    String end = null;
    Integer minStops = null;
    Integer maxStops = null;
    Values values = new Values(json);
    for (String key : json.keys("an object with some of " + String.join(", ", keys.known()))) {
      switch (keys.known().contains(key) ? key : "") {
        case "id" -> id = ids.define(json);
        case "start" -> start = terminal(json);
        case "end" -> end = terminal(json);
        case "min_stops" -> minStops = stops(json);
        case "max_stops" -> maxStops = stops(json);
        case Vehicle.CAPACITY -> {
          values.put(key, json.amount());
          problem.variant("capacities");
        }
        case Vehicle.MAX_DURATION -> {
          values.put(key, Units.duration(json));
          problem.variant("time-windows");
        }
        case "values" -> values.readAll();
        default -> throw keys.unknown(json, key);
      }
    }
    return new Vehicle(id, start, end, minStops, maxStops, values.byName());
  }

  /** Null is refused: a plan file means an open end by it, and most programs mean "not set". */
  private String terminal(JsonCursor json) {
    if (json.isNull()) {
      throw json.wrong("a place's id, or \"-\" for an open end, or leave the key out");
    }
    return json.id().equals(Vehicle.OPEN) ? Vehicle.OPEN : places.refer(json);
  }

  private static int stops(JsonCursor json) {
    return json.whole(0, Integer.MAX_VALUE, "a whole number, 0 or more");
  }
}
