package org.equitour.roads;

/**
 * Where a place meets a road.
 *
 * @param share how far along the edge's shape, from 0 to 1
 * @param offset the metres between the place and the road
 */
record Snap(int edge, double share, double offset) {
  /** Returns the time to another snap without leaving the edge, or infinity. */
  double millisAlong(RoadGraph graph, Snap to) {
    return edge == to.edge
        ? graph.millis(2 * edge + (to.share < share ? 1 : 0), Math.abs(to.share - share))
        : Double.POSITIVE_INFINITY;
  }
}
