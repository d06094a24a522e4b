package org.equitour.formats.map;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.equitour.api.model.Place;
import org.equitour.api.model.Point;
import org.equitour.api.model.Problem;
import org.equitour.api.model.Route;
import org.equitour.formats.distance.Geo;
import org.equitour.toolkit.text.Excerpts;

/** A problem's points as maps take them: decimal degrees, with longitudes from -180 below 180. */
record Globe(Problem problem) {
  /** Says why the problem cannot be put on a map, if so. */
  Optional<String> refusal(String format) {
    String needs = format + " needs latitudes and longitudes, but ";
    for (Place place : problem.places()) {
      Point point = place.point();
      if (point == null) {
        return Optional.of(needs + named(place) + " has no coordinates; give them, or write .json");
      } else if (!problem.travel().geographic()) {
        return Optional.of(needs + "the places have x and y; give lat and lon, or write .html");
      } else if (Math.abs(point.x()) > 90) {
        return Optional.of(needs + named(place) + " lies beyond a pole; correct its latitude");
      }
    }
    return Optional.empty();
  }

  private static String named(Place place) {
    return "place " + Excerpts.quote(place.id());
  }

  Point point(int place) {
    return degrees(Objects.requireNonNull(problem.places().get(place).point()));
  }

  /** Returns the way that a route takes, with no point twice in a row. */
  List<Point> line(Route route) {
    List<Point> line = new ArrayList<>();
    for (Point given : route.line(problem)) {
      Point point = degrees(given);
      if (line.isEmpty() || !point.equals(line.get(line.size() - 1))) {
        line.add(point);
      }
    }
    return line;
  }

  private Point degrees(Point point) {
    boolean minutes = problem.travel().rule().orElse(null) instanceof Geo;
    return minutes
        ? new Point(fromMinutes(point.x()), wrapped(fromMinutes(point.y())))
        : new Point(point.x(), wrapped(point.y()));
  }

  /** TSPLIB writes 38° 24′ as 38.24. */
  private static double fromMinutes(double written) {
    int whole = (int) written;
    return Math.rint(1e7 * (whole + (written - whole) / 0.6)) / 1e7;
  }

  /** In decimal, so that 359.9 becomes -0.1 and not -0.10000000000002274. */
  private static double wrapped(double longitude) {
    if (longitude >= -180 && longitude < 180) {
      return longitude;
    }
    double turns = Math.floor((longitude + 180) / 360);
    return BigDecimal.valueOf(longitude).subtract(BigDecimal.valueOf(360 * turns)).doubleValue();
  }
}
