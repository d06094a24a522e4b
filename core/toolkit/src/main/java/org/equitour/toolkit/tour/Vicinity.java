package org.equitour.toolkit.tour;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.equitour.api.model.Point;
import org.equitour.api.tour.Cities;
import org.equitour.toolkit.Smallest;

/** Finds the cities around a city. An instance serves one thread. */
public abstract class Vicinity {
  private final Cities.Distances distances;

  Vicinity(Cities.Distances distances) {
    this.distances = distances;
  }

  /** Searches the cities' points if they have any, and else all their distances. */
  public static Vicinity of(Cities cities) {
    if (cities.hasCopies()) {
      return new CopyVicinity(cities);
    }
    return cities.points().isEmpty()
        ? new MatrixVicinity(cities)
        : new PointVicinity(cities.points(), cities.size(), cities::distance);
  }

  /** Searches embedded points, whose distances are symmetric. */
  public static Vicinity of(List<Point> points, Cities.Distances distances) {
    return new PointVicinity(points, points.size(), distances);
  }

  /**
   * Returns the nearest {@code each} cities in every direction, topped up to {@code count} with the
   * nearest of all, nearest first. A pair counts by its cheaper direction, and is left out if both
   * are missing.
   */
  public final int[] around(int city, int count, int each) {
    IntArrayList chosen = new IntArrayList(count);
    if (each > 0) {
      surrounding(city, each, chosen);
    }
    for (int near : nearest(city, Math.max(1, count))) {
      if (chosen.size() < count && (each == 0 || !chosen.contains(near))) {
        chosen.add(near);
      }
    }
    Smallest sorted = new Smallest(Math.max(1, chosen.size()));
    chosen.forEach((int near) -> sorted.offer(near, distance(city, near)));
    return sorted.toArray();
  }

  /** Returns the distance of each pair in its cheaper direction. */
  static Cities.Distances eitherWay(Cities cities) {
    return cities.symmetric()
        ? cities::distance
        : (a, b) -> Math.min(cities.distance(a, b), cities.distance(b, a));
  }

  final double distance(int a, int b) {
    return distances.between(a, b);
  }

  /** Returns up to {@code count} other cities, nearest first. */
  abstract int[] nearest(int city, int count);

  /** Adds distinct cities: the nearest {@code each} in every direction. */
  abstract void surrounding(int city, int each, IntArrayList out);
}
