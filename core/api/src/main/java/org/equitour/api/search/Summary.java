package org.equitour.api.search;

/**
 * Describes a piece of a route in a few numbers, such that two pieces join in constant time (Vidal
 * et al. 2014). A summary is {@link #width} entries of an array, from an offset. All methods are
 * hot and are called from several threads.
 */
public interface Summary {
  /** Returns the number of entries in a summary. */
  int width();

  /** Writes the summary of one stop, start or end. */
  void ofNode(int node, double[] out, int at);

  /**
   * Extends the piece in {@code head}, which ends at node {@code last}, by the piece in {@code
   * tail}, which begins at node {@code first}. The result replaces the head. Must be associative.
   */
  void join(double[] head, int headAt, int last, int first, double[] tail, int tailAt);

  /** Returns {@link Variant#violation} for the summary of a whole route. */
  double violation(int route, double[] whole, int at);

  /** Returns {@link Variant#workload} for the summary of a whole route. */
  default double workload(int route, double[] whole, int at, double plain) {
    return plain;
  }
}
