package org.equitour.api.model;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One vehicle as the user describes it. {@link Problem} gives it with the defaults filled in.
 *
 * @param id the user's name for it, unique in the fleet
 * @param start the id of the place that it leaves from, {@link #OPEN}, or null for the depot
 * @param end the id of the place that it ends at, {@link #OPEN}, or null for the same as its start
 * @param minStops its fewest stops, or null for the problem's
 * @param maxStops its most stops, or null for the problem's
 * @param values further numbers by name, such as a capacity, for variants
 */
public record Vehicle(
    String id,
    @Nullable String start,
    @Nullable String end,
    @Nullable Integer minStops,
    @Nullable Integer maxStops,
    Map<String, Double> values) {
  /** In place of an id: the route begins at its first stop, or finishes at its last. */
  public static final String OPEN = "-";

  /** The name of the most demand that it carries. */
  public static final String CAPACITY = "capacity";

  /** The name of the most seconds from its departure to its arrival. */
  public static final String MAX_DURATION = "max_duration";

  /** Copies the values. */
  public Vehicle {
    values = Map.copyOf(values);
  }

  /** Returns a vehicle that leaves from the depot and returns to it. */
  public static Vehicle named(String id) {
    return new Vehicle(id, null, null, null, null, Map.of());
  }

  /** Returns this vehicle, leaving from a place or {@link #OPEN}. */
  public Vehicle from(String place) {
    return new Vehicle(id, place, end, minStops, maxStops, values);
  }

  /** Returns this vehicle, ending at a place or {@link #OPEN}. */
  public Vehicle to(String place) {
    return new Vehicle(id, start, place, minStops, maxStops, values);
  }

  /** Returns this vehicle with its own fewest and most stops. */
  public Vehicle withStops(int fewest, int most) {
    return new Vehicle(id, start, end, fewest, most, values);
  }

  /** Returns this vehicle with one more named value. */
  public Vehicle with(String name, double value) {
    Map<String, Double> more = new HashMap<>(values);
    more.put(name, value);
    return new Vehicle(id, start, end, minStops, maxStops, more);
  }
}
