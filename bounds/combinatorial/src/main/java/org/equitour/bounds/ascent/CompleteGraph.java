package org.equitour.bounds.ascent;

import java.util.Optional;
import org.equitour.toolkit.Bottlenecks;
import org.equitour.toolkit.Smallest;

/** All edges between some nodes. An instance serves one thread. */
public interface CompleteGraph {
  /** The cost of an edge that every tree must hold. */
  double FIXED = Double.NEGATIVE_INFINITY;

  /** Symmetric costs of edges. */
  interface Costs {
    /** Returns 0 or more, infinity for an edge that is missing, or {@link #FIXED}. */
    double between(int a, int b);
  }

  /** A search for the edges that would lengthen a minimum spanning forest least. */
  interface AlphaSearch {
    /** Offers a node's neighbours by alpha and then cost; none by a missing or fixed edge. */
    void nearest(int node, Smallest found);
  }

  /** Returns the number of nodes. */
  int nodes();

  /** Returns the cost of an edge, as {@link Costs} do. */
  double cost(int a, int b);

  /**
   * Returns a minimum spanning forest when each edge also costs the weights of its ends, or nothing
   * if patience runs out. It has several trees only if missing arcs keep them apart.
   */
  Optional<Forest> span(double[] weights, Patience patience);

  /** Prepares searches under some weights, given the bottlenecks of their forest. */
  AlphaSearch alphaSearch(double[] weights, Bottlenecks paths);

  /** Returns the work of one {@link #span} in arc look-ups; searching from all nodes takes two. */
  long spanWork();
}
