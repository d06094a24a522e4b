package org.equitour.api.model;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.equitour.api.InputException;
import org.jspecify.annotations.Nullable;

/** The vehicles of a problem, numbered from 0, with defaults filled in and places as indices. */
public final class Fleet {
  /** In place of a place's index: an open start or end. */
  public static final int OPEN = -1;

  /** In place of a number of stops: no limit. */
  public static final int UNLIMITED = Integer.MAX_VALUE;

  private final List<Vehicle> vehicles;
  private final Map<String, Integer> indexById = new HashMap<>();
  private final int[] start;
  private final int[] end;
  private final int[] minStops;
  private final int[] maxStops;
  private final boolean[] terminal;
  private final @Nullable BitSet[] allowed;
  private final boolean restricted;

  Fleet(
      List<Vehicle> vehicles,
      List<Place> places,
      Map<String, Integer> placeById,
      int depot,
      @Nullable Integer fewest,
      int most) {
    this.vehicles = List.copyOf(vehicles);
    start = new int[size()];
    end = new int[size()];
    minStops = new int[size()];
    maxStops = new int[size()];
    terminal = new boolean[places.size()];
    allowed = new BitSet[places.size()];
    for (int v = 0; v < size(); v++) {
      Vehicle vehicle = vehicles.get(v);
      if (indexById.put(vehicle.id(), v) != null) {
        throw new InputException(
            "two vehicles have the id '%s'; give each its own".formatted(vehicle.id()));
      }
      start[v] = resolve(vehicle, vehicle.start(), depot, placeById);
      end[v] = resolve(vehicle, vehicle.end(), start[v], placeById);
      maxStops[v] = count(vehicle, Objects.requireNonNullElse(vehicle.maxStops(), most));
    }
    restricted = restrict(places);
    fillMinStops(fewest);
  }

  /** The first vehicles of a fleet whose stops are open to all. */
  Fleet(Fleet whole, int count) {
    vehicles = whole.vehicles.subList(0, count);
    vehicles.forEach(vehicle -> indexById.put(vehicle.id(), indexById.size()));
    start = whole.start;
    end = whole.end;
    minStops = whole.minStops;
    maxStops = whole.maxStops;
    terminal = whole.terminal;
    allowed = whole.allowed;
    restricted = false;
  }

  private int resolve(
      Vehicle vehicle, @Nullable String id, int fallback, Map<String, Integer> placeById) {
    if (Vehicle.OPEN.equals(id)) {
      return OPEN;
    }
    Integer place = id == null ? Integer.valueOf(fallback) : placeById.get(id);
    if (place == null) {
      throw new InputException(
          "vehicle '%s' starts or ends at '%s', which is no place of the problem; give a place's id, or - for an open end"
              .formatted(vehicle.id(), id));
    }
    if (place != OPEN) {
      terminal[place] = true;
    }
    return place;
  }

  private static int count(Vehicle vehicle, int stops) {
    if (stops < 0) {
      throw new InputException(
          "vehicle '%s' has a limit of %d stops; give 0 or more".formatted(vehicle.id(), stops));
    }
    return stops;
  }

  private boolean restrict(List<Place> places) {
    boolean any = false;
    for (int p = 0; p < places.size(); p++) {
      Place place = places.get(p);
      if (terminal[p] || place.vehicles().isEmpty()) {
        continue;
      }
      BitSet set = new BitSet();
      for (String id : place.vehicles()) {
        int vehicle = indexOf(id);
        if (vehicle < 0) {
          throw new InputException(
              "stop '%s' is limited to vehicle '%s', which is not in the fleet of %d; correct the id or add the vehicle"
                  .formatted(place.id(), id, size()));
        }
        set.set(vehicle);
      }
      allowed[p] = set;
      any |= set.cardinality() < size();
    }
    return any;
  }

  /**
   * A vehicle with no stated minimum and no capacity must serve a stop, if there are enough to go
   * round.
   */
  private void fillMinStops(@Nullable Integer fewest) {
    long spare = 0;
    BitSet useful = new BitSet();
    for (int p = 0; p < terminal.length; p++) {
      if (!terminal[p]) {
        spare++;
        if (allowed[p] == null) {
          useful.set(0, size());
        } else {
          useful.or(allowed[p]);
        }
      }
    }
    BitSet implied = new BitSet();
    for (int v = 0; v < size(); v++) {
      Vehicle vehicle = vehicles.get(v);
      Integer stated = vehicle.minStops() != null ? vehicle.minStops() : fewest;
      if (stated != null) {
        minStops[v] = count(vehicle, stated);
        spare -= stated;
      } else if (useful.get(v)
          && maxStops[v] > 0
          && !vehicle.values().containsKey(Vehicle.CAPACITY)) {
        implied.set(v);
      }
    }
    if (implied.cardinality() <= spare) {
      implied.stream().forEach(v -> minStops[v] = 1);
    }
  }

  /** Returns the number of vehicles. */
  public int size() {
    return vehicles.size();
  }

  /** Returns a vehicle as it was described, with the values that the whole fleet was given. */
  public Vehicle vehicle(int vehicle) {
    return vehicles.get(vehicle);
  }

  /** Returns the index of the vehicle with this id, or -1. */
  public int indexOf(String id) {
    return indexById.getOrDefault(id, -1);
  }

  /** Returns the place that a vehicle leaves from, or {@link #OPEN}. */
  public int start(int vehicle) {
    return start[vehicle];
  }

  /** Returns the place that a vehicle ends at, or {@link #OPEN}. */
  public int end(int vehicle) {
    return end[vehicle];
  }

  /** Returns a vehicle's fewest stops; 0 lets it stay idle. */
  public int minStops(int vehicle) {
    return minStops[vehicle];
  }

  /** Returns a vehicle's most stops, or {@link #UNLIMITED}. */
  public int maxStops(int vehicle) {
    return maxStops[vehicle];
  }

  /** Returns whether some stop is closed to some vehicle. */
  public boolean restricted() {
    return restricted;
  }

  /** Returns whether a vehicle may serve the stop at a place. */
  public boolean mayServe(int vehicle, int place) {
    BitSet set = allowed[place];
    return set == null || set.get(vehicle);
  }

  boolean terminal(int place) {
    return terminal[place];
  }
}
