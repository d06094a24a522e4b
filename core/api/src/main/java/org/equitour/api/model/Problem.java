package org.equitour.api.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What is to be planned: places numbered from 0, the costs between them, and a fleet. Every place
 * that is no vehicle's start or end is a stop. An idle vehicle does not travel. Immutable.
 */
public final class Problem {
  /** The most places in a problem. */
  public static final int MAX_PLACES = 2_000_000;

  /** The most vehicles in a problem. */
  public static final int MAX_VEHICLES = 10_000;

  /** The largest coordinate, cost or time. Beyond it a double no longer holds every integer. */
  public static final double MAX_MAGNITUDE = 1e15;

  private final List<Place> places;
  private final Map<String, Integer> indexById;
  private final Fleet fleet;
  private final Travel travel;
  private final Workload workload;
  private final String objective;
  private final List<String> variants;
  private final Map<Class<?>, Object> attachments;

  Problem(
      List<Place> places,
      Map<String, Integer> indexById,
      Fleet fleet,
      Travel travel,
      Workload workload,
      String objective,
      List<String> variants,
      Map<Class<?>, Object> attachments) {
    this.places = places;
    this.indexById = indexById;
    this.fleet = fleet;
    this.travel = travel;
    this.workload = workload;
    this.objective = objective;
    this.variants = variants;
    this.attachments = attachments;
  }

  /** Starts a problem. */
  public static ProblemBuilder builder() {
    return new ProblemBuilder();
  }

  /** Returns all places, in the order given. */
  public List<Place> places() {
    return places;
  }

  /** Returns the index of the place with this id, or -1. */
  public int indexOf(String id) {
    return indexById.getOrDefault(id, -1);
  }

  /** Returns whether a place is a stop, and not some vehicle's start or end. */
  public boolean isStop(int place) {
    return !fleet.terminal(place);
  }

  /** Returns the indices of the stops, ascending, in a new array. */
  public int[] stops() {
    return IntStream.range(0, places.size()).filter(this::isStop).toArray();
  }

  /** Returns the vehicles. */
  public Fleet fleet() {
    return fleet;
  }

  /** Returns this problem with only so many of its first vehicles. The stops stay the same. */
  public Problem withFirstVehicles(int count) {
    if (count < 1 || count > fleet.size() || fleet.restricted()) {
      throw new IllegalArgumentException(
          "cannot keep "
              + count
              + " of "
              + fleet.size()
              + " vehicles, or stops are limited to some");
    }
    return new Problem(
        places,
        indexById,
        new Fleet(fleet, count),
        travel,
        workload,
        objective,
        variants,
        attachments);
  }

  /** Returns this problem under another objective. The workload stays the same. */
  public Problem withObjective(String component) {
    return new Problem(
        places, indexById, fleet, travel, workload, component, variants, attachments);
  }

  /** Returns the distances and times between places. */
  public Travel travel() {
    return travel;
  }

  /** Returns what is minimised or balanced. */
  public Workload workload() {
    return workload;
  }

  /** Returns the objective, as {@code NAME} or {@code NAME:key=value,...}. */
  public String objective() {
    return objective;
  }

  /** Returns the variants whose rules all apply, each named like the objective. */
  public List<String> variants() {
    return variants;
  }

  /** Returns a variant's own data, if the problem has any of this type. */
  public <T> Optional<T> attachment(Class<T> type) {
    return Optional.ofNullable(attachments.get(type)).map(type::cast);
  }
}
