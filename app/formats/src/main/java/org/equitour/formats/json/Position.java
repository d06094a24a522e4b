package org.equitour.formats.json;

import org.equitour.api.model.Point;

/** A point on the globe as GeoJSON and OSRM write it: longitude first. */
public final class Position {
  private static final String FORM = "[longitude, latitude]";

  private Position() {}

  /** Returns the point at the cursor, without any height. */
  public static Point read(JsonCursor json) {
    json.enterList(FORM);
    double longitude = degrees(json, "longitude", 360);
    double latitude = degrees(json, "latitude", 90);
    while (json.nextItem()) {
      json.skip();
    }
    return new Point(latitude, longitude);
  }

  private static double degrees(JsonCursor json, String what, int limit) {
    if (!json.nextItem()) {
      throw json.error("the " + what + " is missing; give " + FORM);
    }
    return json.number(
        -limit,
        limit,
        "a " + what + " in degrees (WGS 84), a number within " + limit + " of 0, as in " + FORM);
  }
}
