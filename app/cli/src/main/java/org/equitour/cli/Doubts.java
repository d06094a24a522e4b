package org.equitour.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equitour.api.model.Fleet;
import org.equitour.api.model.Place;
import org.equitour.api.model.Problem;
import org.equitour.toolkit.text.Excerpts;
import org.equitour.toolkit.text.Numbers;

/** Warnings of what is probably not meant, and shows only once files and options are together. */
final class Doubts {
  /** Windows that all begin this late are taken for times of a working day. */
  private static final double MORNING = 4 * 3600;

  private final Problem problem;

  private Doubts(Problem problem) {
    this.problem = problem;
  }

  static List<String> about(Problem problem) {
    Doubts doubts = new Doubts(problem);
    List<String> warnings = new ArrayList<>();
    doubts.untimedService().ifPresent(warnings::add);
    doubts.unservedTerminals().ifPresent(warnings::add);
    doubts.midnightStart().ifPresent(warnings::add);
    doubts.missingWeights().ifPresent(warnings::add);
    return warnings;
  }

  private Stream<Place> stops() {
    return Arrays.stream(problem.stops()).mapToObj(problem.places()::get);
  }

  /** With windows or shifts, unknown times are an error of their own. */
  private Optional<String> untimedService() {
    return problem.travel().timed() || windows() || stops().noneMatch(stop -> stop.service() > 0)
        ? Optional.empty()
        : Optional.of(
            "service times are not counted, as travel times are unknown; give --speed, such as 40km/h");
  }

  private Optional<String> missingWeights() {
    return problem.objective().startsWith("weighted-min-max")
            && stops().noneMatch(stop -> stop.values().containsKey(Place.WEIGHT))
        ? Optional.of(
            "no stop has a weight, so all count as 1; give the stops a column or key weight")
        : Optional.empty();
  }

  private boolean windows() {
    return problem.variants().stream().anyMatch(variant -> variant.startsWith("time-windows"));
  }

  /** A table without a row for the depot would lose its first stop unnoticed. */
  private Optional<String> unservedTerminals() {
    List<Place> places = problem.places();
    // Benchmarks give one service time to all places.
    boolean varied = places.stream().anyMatch(place -> place.service() != places.get(0).service());
    List<String> ids =
        IntStream.range(0, places.size())
            .filter(place -> !problem.isStop(place))
            .mapToObj(places::get)
            .filter(
                place ->
                    place.values().getOrDefault(Place.DEMAND, 0.0) > 0
                        || (varied && place.service() > 0))
            .map(Place::id)
            .toList();
    return ids.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "demand and service time are not counted where vehicles start or end: %s; if that is a stop too, give the depot a row of its own"
                .formatted(Excerpts.list(ids)));
  }

  private Optional<String> midnightStart() {
    double first =
        stops().flatMap(Doubts::firstTime).mapToDouble(Double::doubleValue).min().orElse(0);
    if (first < MORNING
        || !windows()
        || problem.variants().stream().anyMatch(variant -> variant.contains("departure=late"))) {
      return Optional.empty();
    }
    Fleet fleet = problem.fleet();
    return IntStream.range(0, fleet.size())
        .mapToObj(this::leavesAtMidnight)
        .flatMap(Optional::stream)
        .findFirst()
        .map(who -> "the stops' times begin at %s, but %s".formatted(Numbers.clock(first), who));
  }

  private static Stream<Double> firstTime(Place stop) {
    Map<String, Double> values = stop.values();
    return Stream.ofNullable(
        values.get(values.containsKey(Place.EARLIEST) ? Place.EARLIEST : Place.LATEST));
  }

  private Optional<String> leavesAtMidnight(int vehicle) {
    int start = problem.fleet().start(vehicle);
    if (start == Fleet.OPEN) {
      return Optional.of(
          "vehicle %s has an open start, so its time counts from 0:00:00; give --variant time-windows:departure=late"
              .formatted(Excerpts.quote(problem.fleet().vehicle(vehicle).id())));
    }
    Place depot = problem.places().get(start);
    return depot.values().containsKey(Place.EARLIEST)
        ? Optional.empty()
        : Optional.of(
            "vehicles leave %s at 0:00:00, as it has no earliest; give it the time at which the day starts"
                .formatted(Excerpts.quote(depot.id())));
  }
}
