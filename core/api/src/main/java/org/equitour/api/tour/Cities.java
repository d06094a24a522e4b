package org.equitour.api.tour;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.equitour.api.model.DistanceRule;
import org.equitour.api.model.Point;
import org.equitour.api.model.RadialRule;
import org.jspecify.annotations.Nullable;

/** Cities numbered from 0, and the distances between them. Immutable, and stores no table. */
public final class Cities {
  /** Distances that threads may ask for at once. */
  public interface Distances {
    /** Returns 0 or more for two different cities, and infinity for an arc that is missing. */
    double between(int from, int to);
  }

  private final int size;
  private final boolean symmetric;
  private final Distances distances;
  private final List<Point> points;
  private final @Nullable DistanceRule rule;

  private Cities(
      int size,
      boolean symmetric,
      Distances distances,
      List<Point> points,
      @Nullable DistanceRule rule) {
    this.size = size;
    this.symmetric = symmetric;
    this.distances = distances;
    this.points = points;
    this.rule = rule;
  }

  /** Returns cities without coordinates. */
  public static Cities of(int size, boolean symmetric, Distances distances) {
    return new Cities(size, symmetric, distances, List.of(), null);
  }

  /** Returns a city at each of the coordinates. */
  public static Cities at(List<Point> coordinates, DistanceRule rule) {
    Point[] given = coordinates.toArray(Point[]::new);
    Point[] embedded = coordinates.stream().map(rule::embed).toArray(Point[]::new);
    Distances distances =
        rule instanceof RadialRule radial
            ? (a, b) -> radial.ofSquared(embedded[a].squaredDistance(embedded[b]))
            : (a, b) -> rule.between(given[a], given[b]);
    return new Cities(given.length, true, distances, List.of(embedded), rule);
  }

  /** Returns these cities and a last one, at distance 0 from all: the open end of a path. */
  public Cities withHub() {
    Distances wider = (a, b) -> a == size || b == size ? 0 : distances.between(a, b);
    return new Cities(size + 1, symmetric, wider, points, rule);
  }

  /** Returns some of the cities, given in rising order and numbered anew in that order. */
  public Cities only(int[] cities) {
    int[] kept = cities.clone();
    List<Point> located =
        Arrays.stream(kept).filter(city -> city < points.size()).mapToObj(points::get).toList();
    Distances narrower = (a, b) -> distances.between(kept[a], kept[b]);
    return new Cities(kept.length, symmetric, narrower, located, rule);
  }

  /** Returns the number of cities. */
  public int size() {
    return size;
  }

  /** Returns whether every arc is as long as its reverse. */
  public boolean symmetric() {
    return symmetric;
  }

  /** Returns the length of an arc: infinite if it is missing, and 0 from a city to itself. */
  public double distance(int from, int to) {
    return from == to ? 0 : distances.between(from, to);
  }

  /** Returns the rule that gives the distances between the {@link #points}, if there are any. */
  public Optional<DistanceRule> rule() {
    return Optional.ofNullable(rule);
  }

  /** Returns the embedded points of all cities but a {@linkplain #withHub hub}, or none at all. */
  public List<Point> points() {
    return points;
  }
}
