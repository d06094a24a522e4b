package org.equitour.formats.osrm;

import java.util.ArrayList;
import java.util.List;
import org.equitour.api.InputException;
import org.equitour.api.io.Source;
import org.equitour.api.model.Place;
import org.equitour.api.model.Point;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.StandardRule;
import org.equitour.api.model.Travel;
import org.equitour.formats.distance.Geo;
import org.equitour.formats.json.JsonCursor;
import org.equitour.formats.json.JsonFile;
import org.equitour.formats.json.Position;
import org.equitour.toolkit.text.Excerpts;

/**
 * Checks that a reply belongs to the problem's places. Its rows have no ids, so a reply for another
 * order, or for yesterday's stops, would be misread in silence; only its waypoints can tell.
 */
final class Waypoints {
  /** Metres by which a request's point may differ from its place, such as for an entrance. */
  private static final double SLACK = 250;

  /** Metres from the road beyond which a place is worth a warning. */
  private static final double FAR = 1000;

  /**
   * @param road where OSRM put the point
   * @param moved metres from the point that was asked for, or NaN in an older reply
   */
  private record Waypoint(Point road, double moved, int line) {}

  private Waypoints() {}

  static void check(Source source, JsonFile file, ProblemBuilder problem) {
    List<Place> places = problem.places();
    List<Waypoint> sources = read(file, "sources", places.size());
    List<Waypoint> destinations = read(file, "destinations", places.size());
    for (int at = 0; at < Math.min(sources.size(), destinations.size()); at++) {
      if (metres(sources.get(at).road, destinations.get(at).road) > 1) {
        throw source.error(
            destinations.get(at).line,
            "sources[%d] and destinations[%d] are different points; %s"
                .formatted(at, at, OsrmTableReader.ASK_AGAIN));
      }
    }
    if (inDegrees(problem)) {
      compare(source, sources.isEmpty() ? destinations : sources, places);
    }
  }

  /** Only a finished problem tells. One that cannot be finished yet lacks coordinates. */
  private static boolean inDegrees(ProblemBuilder problem) {
    try {
      Travel travel = problem.build().travel();
      return travel.geographic() && !(travel.rule().orElse(null) instanceof Geo);
    } catch (InputException unfinished) {
      return false;
    }
  }

  private static void compare(Source source, List<Waypoint> waypoints, List<Place> places) {
    List<String> far = new ArrayList<>();
    for (int at = 0; at < waypoints.size(); at++) {
      Waypoint waypoint = waypoints.get(at);
      Place place = places.get(at);
      double apart = place.point() == null ? 0 : metres(place.point(), waypoint.road);
      // OSRM measures on a flat map, which is off by some percent over long distances.
      if (Math.abs(apart - waypoint.moved) > SLACK + 0.05 * waypoint.moved) {
        throw source.error(
            waypoint.line,
            "waypoint %d was asked for at least %d m from its place, %s; %s"
                .formatted(
                    at,
                    Math.round(Math.abs(apart - waypoint.moved)),
                    Excerpts.quote(place.id()),
                    OsrmTableReader.ASK_AGAIN));
      } else if (apart > FAR) {
        far.add(place.id());
      }
    }
    if (!far.isEmpty()) {
      source.warn(
          "these places are over 1 km from where OSRM put them: %s; check their coordinates, their order and the server's map"
              .formatted(Excerpts.list(far)));
    }
  }

  /** Returns none for a reply to skip_waypoints=true. */
  private static List<Waypoint> read(JsonFile file, String key, int places) {
    List<Waypoint> waypoints = new ArrayList<>();
    if (!file.has(key)) {
      return waypoints;
    }
    JsonCursor json = file.open(key);
    json.enterList("a list of waypoints");
    if (file.size(key) != places) {
      throw json.error(
          "%d places need as many waypoints, not %d; %s"
              .formatted(places, file.size(key), OsrmTableReader.ASK_AGAIN));
    }
    while (json.nextItem()) {
      waypoints.add(waypoint(json));
    }
    return waypoints;
  }

  private static Waypoint waypoint(JsonCursor json) {
    int line = json.line();
    Point road = null;
    double moved = Double.NaN;
    for (String key : json.keys("a waypoint, such as {\"location\": [5.12, 52.09]}")) {
      switch (key) {
        case "location" -> road = Position.read(json);
        case "distance" -> moved = json.amount();
        default -> json.skip();
      }
    }
    if (road == null) {
      throw json.error(line, "the waypoint has no \"location\"; save the reply as OSRM gives it");
    }
    return new Waypoint(road, moved, line);
  }

  private static double metres(Point one, Point other) {
    return StandardRule.HAVERSINE.between(one, other);
  }
}
