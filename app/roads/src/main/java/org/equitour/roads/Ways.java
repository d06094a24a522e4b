package org.equitour.roads;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;
import org.equitour.api.model.Point;
import org.equitour.api.model.Roads;

/** Finds the line of each way of a {@link CostTable} again, when a map asks for it. */
final class Ways implements Roads {
  private final String label;
  private final RoadGraph graph;
  private final List<Snap> places;
  private final Climb outward;
  private final Climb inward;

  Ways(String label, RoadGraph graph, List<Snap> places) {
    this.label = label;
    this.graph = graph;
    this.places = places;
    outward = new Climb(graph, true);
    inward = new Climb(graph, false);
  }

  @Override
  public String label() {
    return label;
  }

  @Override
  public String credit() {
    return "© OpenStreetMap contributors, ODbL (openstreetmap.org/copyright)";
  }

  @Override
  public synchronized List<Point> way(int from, int to) {
    Snap start = places.get(from);
    Snap end = places.get(to);
    List<Point> line = new ArrayList<>();
    int summit = summit(start, end);
    if (summit < 0) {
      graph.shape(start.edge()).trace(start.share(), end.share(), line);
      return line;
    }
    IntArrayList arcs = new IntArrayList();
    int node = summit;
    for (; outward.via(node) != Climb.NONE; node = graph.tail(outward.via(node))) {
      arcs.add(0, outward.via(node));
    }
    graph.shape(start.edge()).trace(start.share(), shareAt(start, node), line);
    for (node = summit; inward.via(node) != Climb.NONE; node = graph.head(inward.via(node))) {
      arcs.add(inward.via(node));
    }
    for (int arc : arcs.toIntArray()) {
      graph.unpack(arc, plain -> graph.shape(plain / 2).trace(plain % 2, 1 - plain % 2, line));
    }
    graph.shape(end.edge()).trace(shareAt(end, node), end.share(), line);
    return line;
  }

  /** Returns the highest node of the fastest way, or -1 if that stays on one edge. */
  private int summit(Snap start, Snap end) {
    IntSet shared = new IntOpenHashSet(inward.from(end));
    double least = start.millisAlong(graph, end);
    int summit = -1;
    for (int node : outward.from(start).toIntArray()) {
      if (shared.contains(node) && outward.millis(node) + inward.millis(node) < least) {
        least = outward.millis(node) + inward.millis(node);
        summit = node;
      }
    }
    return summit;
  }

  private int shareAt(Snap place, int node) {
    return graph.tail(2 * place.edge()) == node ? 0 : 1;
  }
}
