package org.equitour.api.model;

import org.equitour.api.Kind;

/** A symmetric distance between coordinates. */
@Kind("distance")
public interface DistanceRule {
  /** Returns the rule as a user would name it, with its settings. */
  String label();

  /** Returns a finite distance, at least 0. */
  double between(Point a, Point b);

  /** Returns true only if no detour is ever shorter than the direct way. Rounding breaks this. */
  boolean metric();

  /** Returns whether coordinates are latitude and longitude. */
  default boolean geographic() {
    return false;
  }

  /** Maps a point into a space where points that are near under this rule lie close together. */
  default Point embed(Point point) {
    return point;
  }
}
