package org.equitour.bounds;

import java.util.Optional;

/** All edges between stops. An instance serves one thread. */
interface CompleteGraph {
  /**
   * Returns a minimum spanning forest when each edge also costs the weights of its ends, or nothing
   * if patience runs out. It has several trees only if missing arcs keep them apart.
   */
  Optional<Forest> span(double[] weights, Patience patience);

  /**
   * Returns the work of one {@link #span}, or of {@link #nearest} for all stops, in arc look-ups.
   */
  long spanWork();

  /**
   * Returns up to {@code count} stops with the cheapest edges to this one; none that is missing.
   */
  int[] nearest(int stop, int count);

  /** Returns the cost of an edge; infinite if it is missing. */
  double cost(int a, int b);
}
