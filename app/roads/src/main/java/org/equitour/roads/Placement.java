package org.equitour.roads;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.equitour.api.model.Place;
import org.equitour.api.model.Point;
import org.locationtech.jts.geom.Envelope;

/** Puts all places on one connected piece of the network, and names those that it cannot serve. */
final class Placement {
  private static final int NAMES_SHOWN = 20;

  /** A place is named if it is served from so many metres beyond its nearest road. */
  private static final double NOTABLE_DETOUR = 25;

  /** A place is named if it is so many metres from its road. */
  private static final double NOTABLE_OFFSET = 200;

  private final Extract extract;
  private final RoadGraph graph;
  private final Mode mode;
  private final double reach;

  Placement(Extract extract, RoadGraph graph, Mode mode, double reach) {
    this.extract = extract;
    this.graph = graph;
    this.mode = mode;
    this.reach = reach;
  }

  List<Snap> of(List<Place> places, Consumer<String> warnings) {
    List<Point> points = places.stream().map(Placement::point).toList();
    NearbyRoads roads = new NearbyRoads(graph, reach, points);
    List<Map<Integer, Snap>> choices = points.stream().map(roads::byPiece).toList();
    int piece = favourite(choices);
    List<Snap> snaps = new ArrayList<>();
    List<Place> far = new ArrayList<>();
    List<String> cutOff = new ArrayList<>();
    List<String> moved = new ArrayList<>();
    List<String> distant = new ArrayList<>();
    for (int i = 0; i < places.size(); i++) {
      Map<Integer, Snap> near = choices.get(i);
      String name = quoted(places.get(i));
      Snap snap = near.get(piece);
      if (near.isEmpty()) {
        far.add(places.get(i));
      } else if (snap == null) {
        cutOff.add(name);
      } else {
        snaps.add(snap);
        if (snap.offset() > nearest(near).offset() + NOTABLE_DETOUR) {
          moved.add(name + " (" + metres(snap.offset()) + ")");
        } else if (snap.offset() > NOTABLE_OFFSET) {
          distant.add(name + " (" + metres(snap.offset()) + ")");
        }
      }
    }
    refuse(far, cutOff, roads);
    warn(
        warnings,
        "the nearest road is cut off from the rest, so a farther one serves %s; check the coordinates",
        moved);
    warn(warnings, "the way from the road is long, and is not counted, for %s", distant);
    return snaps;
  }

  private static Point point(Place place) {
    Point point = Objects.requireNonNull(place.point());
    return new Point(point.x(), Math.IEEEremainder(point.y(), 360));
  }

  private static Snap nearest(Map<Integer, Snap> choices) {
    return Collections.min(choices.values(), NearbyRoads.NEAREST);
  }

  /** The piece that reaches most places, then the nearest for most, then the largest. */
  private int favourite(List<Map<Integer, Snap>> choices) {
    Map<Integer, Long> votes = new HashMap<>();
    for (Map<Integer, Snap> near : choices) {
      near.keySet().forEach(piece -> votes.merge(piece, choices.size() + 1L, Long::sum));
      if (!near.isEmpty()) {
        votes.merge(graph.piece(nearest(near).edge()), 1L, Long::sum);
      }
    }
    return votes.entrySet().stream()
        .filter(vote -> vote.getKey() >= 0)
        .max(
            Map.Entry.<Integer, Long>comparingByValue()
                .thenComparing(Map.Entry.comparingByKey(Comparator.reverseOrder())))
        .map(Map.Entry::getKey)
        .orElse(0);
  }

  private void refuse(List<Place> far, List<String> cutOff, NearbyRoads roads) {
    List<String> faults = new ArrayList<>();
    if (!far.isEmpty()) {
      faults.add(
          "no road for travel %s lies within %s of %s; %s"
              .formatted(
                  mode.phrase(),
                  metres(reach),
                  names(far.stream().map(Placement::quoted).toList()),
                  remedy(far.stream().map(Placement::point).toList(), roads)));
    }
    if (!cutOff.isEmpty()) {
      faults.add(
          "the roads within %s of %s are cut off from the other places for travel %s; check the coordinates, take a larger extract, or allow more, as with %s"
              .formatted(metres(reach), names(cutOff), mode.phrase(), longerReach()));
    }
    if (!faults.isEmpty()) {
      throw extract.error(String.join("\n" + extract.path() + ": ", faults));
    }
  }

  private String remedy(List<Point> far, NearbyRoads roads) {
    if (far.stream().anyMatch(roads::covers)) {
      return "check the coordinates, or allow more, as with " + longerReach();
    } else if (far.stream().anyMatch(point -> roads.covers(new Point(point.y(), point.x())))) {
      return "latitude and longitude seem to be swapped; check the order of the columns";
    }
    Envelope covered = roads.covered();
    return String.format(
        Locale.ROOT,
        "the roads cover latitudes %.3f to %.3f and longitudes %.3f to %.3f, so check the coordinates or take another extract",
        covered.getMinX(),
        covered.getMaxX(),
        covered.getMinY(),
        covered.getMaxY());
  }

  private String longerReach() {
    long longer = Math.min(OsmProfile.MAX_REACH, Math.round(4 * reach));
    return "--profile " + mode.name().toLowerCase(Locale.ROOT) + ":reach=" + longer;
  }

  private void warn(Consumer<String> warnings, String message, List<String> names) {
    if (!names.isEmpty()) {
      warnings.accept(extract.path() + ": " + message.formatted(names(names)));
    }
  }

  private static String quoted(Place place) {
    return "'" + place.id() + "'";
  }

  private static String metres(double metres) {
    return Math.round(metres) + " m";
  }

  private static String names(List<String> names) {
    int shown = Math.min(NAMES_SHOWN, names.size());
    return String.join(", ", names.subList(0, shown))
        + (shown < names.size() ? " and " + (names.size() - shown) + " more" : "");
  }
}
