package org.equitour.api.tour;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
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

  /** The {@link #original} of each city; empty if none is a copy. */
  private final int[] originals;

  private Cities(
      int size,
      boolean symmetric,
      Distances distances,
      List<Point> points,
      @Nullable DistanceRule rule,
      IntUnaryOperator original) {
    this.size = size;
    this.symmetric = symmetric;
    this.distances = distances;
    this.points = points;
    this.rule = rule;
    int[] all = IntStream.range(0, size).map(original).toArray();
    originals = IntStream.range(0, size).allMatch(city -> all[city] == city) ? new int[0] : all;
  }

  /** Returns cities without coordinates. */
  public static Cities of(int size, boolean symmetric, Distances distances) {
    return of(size, symmetric, distances, city -> city);
  }

  /** Returns cities without coordinates, each with its {@link #original}. */
  public static Cities of(
      int size, boolean symmetric, Distances distances, IntUnaryOperator original) {
    return new Cities(size, symmetric, distances, List.of(), null, original);
  }

  /** Returns a city at each of the coordinates. */
  public static Cities at(List<Point> coordinates, DistanceRule rule) {
    Point[] given = coordinates.toArray(Point[]::new);
    Point[] embedded = coordinates.stream().map(rule::embed).toArray(Point[]::new);
    Distances distances =
        rule instanceof RadialRule radial
            ? (a, b) -> radial.ofSquared(embedded[a].squaredDistance(embedded[b]))
            : (a, b) -> rule.between(given[a], given[b]);
    return new Cities(given.length, true, distances, List.of(embedded), rule, city -> city);
  }

  /** Returns these cities and a last one, at distance 0 from all: the open end of a path. */
  public Cities withHub() {
    Distances wider = (a, b) -> a == size || b == size ? 0 : distances.between(a, b);
    return new Cities(
        size + 1, symmetric, wider, points, rule, city -> city == size ? size : original(city));
  }

  /**
   * Returns these cities and some copies of the last one. The arcs among it and its copies are
   * missing, except that the first {@code joined} of them lead on to the next at distance 0.
   */
  public Cities withCopies(int count, int joined) {
    int last = size - 1;
    Distances wider =
        (a, b) -> {
          if (a < last || b < last) {
            return distances.between(Math.min(a, last), Math.min(b, last));
          }
          boolean next = b == a + 1 || (symmetric && a == b + 1);
          return next && Math.min(a, b) < last + joined ? 0 : Double.POSITIVE_INFINITY;
        };
    IntUnaryOperator original = city -> original(Math.min(city, last));
    if (points.size() < size) {
      return of(size + count, symmetric, wider, original);
    }
    List<Point> located =
        IntStream.range(0, size + count).mapToObj(c -> points.get(Math.min(c, last))).toList();
    return new Cities(size + count, symmetric, wider, located, rule, original);
  }

  /** Returns some of the cities, given in rising order and numbered anew in that order. */
  public Cities only(int[] cities) {
    int[] kept = cities.clone();
    List<Point> located =
        Arrays.stream(kept).filter(city -> city < points.size()).mapToObj(points::get).toList();
    Distances narrower = (a, b) -> distances.between(kept[a], kept[b]);
    Map<Integer, Integer> first = new HashMap<>();
    IntUnaryOperator original =
        city -> hasCopies() ? first.computeIfAbsent(original(kept[city]), absent -> city) : city;
    return new Cities(kept.length, symmetric, narrower, located, rule, original);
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

  /** Returns whether any city is a copy of another. */
  public boolean hasCopies() {
    return originals.length > 0;
  }

  /**
   * Returns the first city that this one is a copy of, or else itself. An original and its copies
   * are equally far from every city that has no copy, and each is joined to few that have one.
   */
  public int original(int city) {
    return hasCopies() ? originals[city] : city;
  }

  /** Returns the rule that gives all distances between the {@link #points}; none among copies. */
  public Optional<DistanceRule> rule() {
    return Optional.ofNullable(hasCopies() ? null : rule);
  }

  /** Returns the rule for all pairs of points but those of an original and its copies. */
  @Nullable DistanceRule ruleBesideCopies() {
    return rule;
  }

  /** Returns the embedded points of all cities but a {@linkplain #withHub hub}, or none at all. */
  public List<Point> points() {
    return points;
  }
}
