package org.equitour.engine.internal.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.equitour.api.model.Fleet;
import org.equitour.api.model.Place;
import org.equitour.api.model.Problem;

/**
 * Tests the limits on stops together with who may serve which. If the maxima can hold all stops,
 * and the minima can all be met, then one assignment does both (Mendelsohn and Dulmage 1958), so
 * two separate flows decide it. Stops with the same permitted vehicles form one group.
 */
final class Permissions {
  private final Fleet fleet;
  private final List<List<String>> stopsOf;
  private final int[][] vehiclesOf;

  Permissions(Problem problem) {
    fleet = problem.fleet();
    Map<List<String>, List<String>> groups = new LinkedHashMap<>();
    for (int stop : problem.stops()) {
      Place place = problem.places().get(stop);
      groups.computeIfAbsent(place.vehicles(), ids -> new ArrayList<>()).add(place.id());
    }
    stopsOf = List.copyOf(groups.values());
    vehiclesOf = groups.keySet().stream().map(this::indices).toArray(int[][]::new);
  }

  private int[] indices(List<String> ids) {
    return ids.isEmpty()
        ? everyVehicle().toArray()
        : ids.stream().mapToInt(fleet::indexOf).distinct().toArray();
  }

  List<String> proofs() {
    List<String> reasons = new ArrayList<>();
    int[] sizes = stopsOf.stream().mapToInt(List::size).toArray();
    new Transport(sizes, everyVehicle().map(fleet::maxStops).toArray(), vehiclesOf)
        .shortage()
        .ifPresent(shortage -> reasons.add(tooManyStops(shortage.senders(), shortage.receivers())));
    new Transport(everyVehicle().map(fleet::minStops).toArray(), sizes, groupsOfVehicles())
        .shortage()
        .ifPresent(shortage -> reasons.add(tooFewStops(shortage.receivers(), shortage.senders())));
    return reasons;
  }

  private String tooManyStops(BitSet groups, BitSet vehicles) {
    List<String> stops = stops(groups);
    return "only %s may serve %s: that is %s, with room for %s; raise max-stops or permit more vehicles"
        .formatted(
            name(vehicles),
            Words.ids("stop", stops),
            Words.stops(stops.size()),
            Infeasibility.sum(vehicles.stream().map(fleet::maxStops).toArray()));
  }

  private String tooFewStops(BitSet groups, BitSet vehicles) {
    return "%s must serve at least %s, but may serve only %d; lower min-stops (0 lets a vehicle stay idle) or permit more stops"
        .formatted(
            name(vehicles),
            Infeasibility.sum(vehicles.stream().map(fleet::minStops).toArray()),
            stops(groups).size());
  }

  private int[][] groupsOfVehicles() {
    List<IntStream.Builder> groups = everyVehicle().mapToObj(v -> IntStream.builder()).toList();
    for (int group = 0; group < vehiclesOf.length; group++) {
      for (int vehicle : vehiclesOf[group]) {
        groups.get(vehicle).add(group);
      }
    }
    return groups.stream().map(builder -> builder.build().toArray()).toArray(int[][]::new);
  }

  private IntStream everyVehicle() {
    return IntStream.range(0, fleet.size());
  }

  private List<String> stops(BitSet groups) {
    return groups.stream().mapToObj(stopsOf::get).flatMap(List::stream).toList();
  }

  private String name(BitSet vehicles) {
    return Words.ids("vehicle", vehicles.stream().mapToObj(v -> fleet.vehicle(v).id()).toList());
  }
}
