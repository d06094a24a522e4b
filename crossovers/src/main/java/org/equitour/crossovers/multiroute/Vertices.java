package org.equitour.crossovers.multiroute;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.List;
import org.equitour.api.search.Network;
import org.equitour.api.search.Variant;
import org.equitour.crossovers.population.EdgeChange;

/**
 * The vertices that the edges of plans join. All starts and ends at one place are one vertex, and
 * so are all open ones. Where direction matters, each vertex is two: one to leave and one to enter.
 */
final class Vertices {
  private final boolean directed;
  private final int stops;
  private final int[] ofNode;
  private final int[] degrees;

  Vertices(Network network, boolean directed) {
    this.directed = directed;
    stops = network.stops();
    ofNode = new int[network.nodes()];
    Int2IntOpenHashMap depots = new Int2IntOpenHashMap();
    for (int node = 0; node < ofNode.length; node++) {
      ofNode[node] =
          network.isStop(node)
              ? node
              : depots.computeIfAbsent(network.place(node), place -> stops + depots.size());
    }
    degrees = new int[(stops + depots.size()) * (directed ? 2 : 1)];
    for (int stop = 0; stop < stops; stop++) {
      degrees[of(stop, 0)]++;
      degrees[of(stop, 1)]++;
    }
    for (int route = 0; route < network.routes(); route++) {
      degrees[of(network.start(route), 0)]++;
      degrees[of(network.end(route), 1)]++;
    }
  }

  /** Returns the vertices of a problem, directed if its costs or its rules depend on the order. */
  static Vertices of(Network network, List<Variant> variants) {
    boolean ordered =
        variants.stream().anyMatch(rule -> rule.quota().isEmpty() && rule.fixedEdges().isEmpty());
    return new Vertices(network, ordered || !network.symmetric());
  }

  /** Names the edge between two vertices. */
  static long edge(int one, int other) {
    return EdgeChange.edge(one, other, true);
  }

  /** Names the edges of a plan. */
  long[] edges(Network network, int[][] routes) {
    LongArrayList edges = new LongArrayList(network.stops() + routes.length);
    for (int route = 0; route < routes.length; route++) {
      int from = network.start(route);
      for (int i = 0; i <= routes[route].length; i++) {
        int to = i < routes[route].length ? routes[route][i] : network.end(route);
        edges.add(edge(of(from, 0), of(to, 1)));
        from = to;
      }
    }
    return edges.toLongArray();
  }

  boolean directed() {
    return directed;
  }

  /** Returns a node's vertex, for an edge that leaves it (side 0) or enters it (side 1). */
  int of(int node, int side) {
    return directed ? 2 * ofNode[node] + side : ofNode[node];
  }

  /** Returns the stop at a vertex, or -1 at a depot. */
  int stop(int vertex) {
    int node = directed ? vertex >> 1 : vertex;
    return node < stops ? node : -1;
  }

  /** Returns how many edges every plan has at each vertex. The array is shared. */
  int[] degrees() {
    return degrees;
  }
}
