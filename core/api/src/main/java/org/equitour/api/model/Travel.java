package org.equitour.api.model;

import java.util.ArrayList;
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
  private final @Nullable Roads roads;

  Travel(
      List<Place> places,
      DistanceRule rule,
      @Nullable Matrix distances,
      @Nullable Matrix durations,
      OptionalDouble speed,
      @Nullable Roads roads) {
    this.places = places;
    this.rule = rule;
    this.distances = distances;
    this.durations = durations;
    this.speed = speed;
    this.roads = roads;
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

  /** Returns the road network that gives the distances, if one does. */
  public Optional<Roads> roads() {
    return Optional.ofNullable(roads);
  }

  /**
   * Returns the line through places in order: along the roads if there are any, else straight. It
   * passes through each place's own point, and is empty if one has none.
   */
  public List<Point> line(int... visits) {
    List<Point> line = new ArrayList<>();
    for (int i = 0; i < visits.length; i++) {
      if (places.get(visits[i]).point() == null) {
        return List.of();
      } else if (i > 0 && roads != null) {
        line.addAll(roads.way(visits[i - 1], visits[i]));
      }
      line.add(point(visits[i]));
    }
    return List.copyOf(line);
  }

  /** Returns the distance covered in a second, if times come from distances. */
  public OptionalDouble speed() {
    return speed;
  }

  /** Returns whether coordinates are latitude and longitude. */
  public boolean geographic() {
    return rule.geographic();
  }

  /**
   * Returns whether distances are known to be metres. A matrix does not say what its numbers are.
   */
  public boolean inMetres() {
    return roads().isPresent() || rule().equals(Optional.of(StandardRule.HAVERSINE));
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
