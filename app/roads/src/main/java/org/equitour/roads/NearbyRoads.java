package org.equitour.roads;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.equitour.api.model.Point;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the roads within reach of a place. */
final class NearbyRoads {
  static final Comparator<Snap> NEAREST =
      Comparator.comparingDouble(Snap::offset).thenComparingInt(Snap::edge);

  private final RoadGraph graph;
  private final double reach;
  private final STRtree edges = new STRtree();
  private final Envelope covered = new Envelope();

  /** Indexes only the region of the given places, which may be a town in a country's extract. */
  NearbyRoads(RoadGraph graph, double reach, List<Point> places) {
    this.graph = graph;
    this.reach = reach;
    Envelope region = new Envelope();
    places.forEach(place -> region.expandToInclude(around(place)));
    for (int edge : graph.stoppingEdges().toArray()) {
      Envelope bounds = graph.shape(edge).bounds();
      covered.expandToInclude(bounds);
      if (region.intersects(bounds)) {
        edges.insert(bounds, edge);
      }
    }
  }

  /** Returns the box around all roads, with the latitude as x. */
  Envelope covered() {
    return covered;
  }

  /** Returns whether that box is within reach of a place. */
  boolean covers(Point place) {
    return covered.intersects(around(place));
  }

  /** Returns the nearest point of each {@link RoadGraph#piece} that is within reach. */
  Map<Integer, Snap> byPiece(Point place) {
    Interrupts.check();
    Map<Integer, Snap> nearest = new HashMap<>();
    edges.query(
        around(place),
        item -> {
          int edge = (Integer) item;
          Snap snap = graph.shape(edge).nearest(place);
          if (snap.offset() <= reach) {
            nearest.merge(graph.piece(edge), snap, BinaryOperator.minBy(NEAREST));
          }
        });
    return nearest;
  }

  private Envelope around(Point place) {
    double degrees = reach / Shape.METRES_PER_DEGREE;
    Envelope box = new Envelope(place.x(), place.x(), place.y(), place.y());
    box.expandBy(degrees, degrees / Math.abs(Shape.narrowing(place.x())));
    return box;
  }
}
