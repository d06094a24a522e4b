package org.equitour.roads;

import com.carrotsearch.hppc.IntArrayList;
import com.graphhopper.routing.ch.PrepareContractionHierarchies;
import com.graphhopper.routing.subnetwork.TarjanSCC;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.storage.CHConfig;
import com.graphhopper.storage.CHStorage;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PointList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Has GraphHopper contract a network, and copies the result into plain arrays. */
final class Importer {
  /**
   * Part of the cache's key. Change it with GraphHopper, the rules of a mode or {@link Imported}.
   */
  static final String VERSION = "gh10.2-1";

  private final OsmNetwork network;
  private final BaseGraph graph;
  private final int[] tail;
  private final int[] millis;
  private final int[] millimetres;
  private final int[] shapeStart;
  private final IntArrayList shape = new IntArrayList();
  private final IntArrayList stopping = new IntArrayList();

  private Importer(OsmNetwork network) {
    this.network = network;
    graph = network.graph();
    tail = new int[2 * graph.getEdges()];
    millis = new int[2 * graph.getEdges()];
    millimetres = new int[graph.getEdges()];
    shapeStart = new int[graph.getEdges() + 1];
  }

  static Imported run(Extract extract, Mode mode) {
    return ImportThreads.run(() -> read(extract, mode));
  }

  private static Imported read(Extract extract, Mode mode) {
    Importer importer = new Importer(new OsmNetwork(extract, mode));
    IntStream.range(0, importer.graph.getEdges()).forEach(importer::copy);
    if (importer.stopping.isEmpty()) {
      throw extract.error(
          "it has no roads for travel %s; give a whole extract that holds the roads around the stops"
              .formatted(mode.phrase()));
    }
    return importer.contract();
  }

  private void copy(int edge) {
    EdgeIteratorState road = graph.getEdgeIteratorStateForKey(2 * edge);
    tail[2 * edge] = road.getBaseNode();
    tail[2 * edge + 1] = road.getAdjNode();
    millis[2 * edge] = millis(road, false);
    millis[2 * edge + 1] = millis(road, true);
    millimetres[edge] = (int) Math.rint(road.getDistance() * 1e3);
    if (network.open(road, false) || network.open(road, true)) {
      PointList points = road.fetchWayGeometry(FetchMode.ALL);
      for (int i = 0; i < points.size(); i++) {
        shape.add(
            (int) Math.rint(points.getLat(i) * Imported.PER_DEGREE),
            (int) Math.rint(points.getLon(i) * Imported.PER_DEGREE));
      }
    }
    shapeStart[edge + 1] = shape.size() / 2;
    if (network.allowsStops(road)) {
      stopping.add(edge);
    }
  }

  private int millis(EdgeIteratorState road, boolean reverse) {
    return network.open(road, reverse)
        ? (int) Math.min(Integer.MAX_VALUE, network.calcEdgeMillis(road, reverse))
        : Imported.CLOSED;
  }

  private Imported contract() {
    int[] piece = pieces();
    graph.freeze();
    CHStorage hierarchy =
        PrepareContractionHierarchies.fromGraph(graph, CHConfig.nodeBased("roads", network))
            .doWork()
            .getCHStorage();
    int[] level = new int[graph.getNodes()];
    Arrays.setAll(level, node -> hierarchy.getLevel(hierarchy.toNodePointer(node)));
    int[] halves = new Shortcuts(hierarchy, tail).halves();
    return new Imported(
        List.of(
            level,
            piece,
            tail,
            millis,
            millimetres,
            shapeStart,
            shape.toArray(),
            halves,
            stopping.toArray()));
  }

  private int[] pieces() {
    List<IntArrayList> pieces =
        TarjanSCC.findComponents(graph, edge -> network.open(edge, false), true)
            .getComponents()
            .stream()
            .sorted(Comparator.comparingInt(IntArrayList::size).reversed())
            .toList();
    int[] piece = new int[graph.getNodes()];
    Arrays.setAll(piece, alone -> pieces.size() + alone);
    for (int number = 0; number < pieces.size(); number++) {
      for (int node : pieces.get(number).toArray()) {
        piece[node] = number;
      }
    }
    return piece;
  }
}
