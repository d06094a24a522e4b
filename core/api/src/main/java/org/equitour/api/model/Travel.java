package org.equitour.api.model;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Distances and times between the places of a problem, by their indices. */
public final class Travel {
  private final List<Place> places;
  private final DistanceRule rule;
  private final @Nullable Matrix distances;
  private final @Nullable Matrix durations;
  private final OptionalDouble speed;

  Travel(
      List<Place> places,
      DistanceRule rule,
      @Nullable Matrix distances,
      @Nullable Matrix durations,
      OptionalDouble speed) {
    this.places = places;
    this.rule = rule;
    this.distances = distances;
    this.durations = durations;
    this.speed = speed;
  }

  /** Returns the distance, or {@link Matrix#MISSING} if either matrix lacks the arc. */
  public double distance(int from, int to) {
    if (durations != null && durations.get(from, to) == Matrix.MISSING) {
      return Matrix.MISSING;
    }
    if (distances != null) {
      return distances.get(from, to);
    }
    return from == to ? 0 : rule.between(point(from), point(to));
  }

  private Point point(int place) {
    return Objects.requireNonNull(places.get(place).point());
  }

  /** Returns whether travel times are known. */
  public boolean timed() {
    return durations != null || speed.isPresent();
  }

  /** Returns the travel time in seconds, or {@link Matrix#MISSING}. Needs {@link #timed}. */
  public double duration(int from, int to) {
    if (durations == null) {
      return distance(from, to) / speed.orElseThrow();
    }
    boolean missing = distances != null && distances.get(from, to) == Matrix.MISSING;
    return missing ? Matrix.MISSING : durations.get(from, to);
  }

  /** Returns the rule that gives the distances, unless a matrix does. */
  public Optional<DistanceRule> rule() {
    return distances == null ? Optional.of(rule) : Optional.empty();
  }

  /** Returns the distance covered in a second, if times come from distances. */
  public OptionalDouble speed() {
    return speed;
  }

  /** Returns whether coordinates are latitude and longitude. */
  public boolean geographic() {
    return rule.geographic();
  }

  /** Returns whether a matrix gives the distances or the times. */
  public boolean tabulated() {
    return distances != null || durations != null;
  }

  /** Returns whether every arc costs the same as its reverse. */
  public boolean symmetric() {
    return (distances == null || distances.symmetric())
        && (durations == null || durations.symmetric());
  }
}
