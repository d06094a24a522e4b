package org.equitour.api.search;

import java.util.Arrays;
import java.util.Optional;

/**
 * The weights of the stops, for an objective under which a route counts as its workload times the
 * largest weight on it. Immutable.
 *
 * <p>Searches see them as the last of the variants. Its workloads are in the {@link #unit} of the
 * smallest weight, so none falls below the plain one, and pruning and bounds stay valid.
 */
public final class Weights implements Variant {
  private final double unit;

  /** By stop; empty if all are 1. */
  private final double[] factors;

  /** Takes a finite weight above 0 for each stop, or just one that they all have, or none for 1. */
  public Weights(double... weights) {
    double least = Arrays.stream(weights).min().orElse(1);
    unit = least;
    boolean equal = Arrays.stream(weights).allMatch(weight -> weight == least);
    factors = equal ? new double[0] : Arrays.stream(weights).map(w -> w / least).toArray();
  }

  /** Returns the smallest weight. A search's workloads are multiplied by it for the user. */
  public double unit() {
    return unit;
  }

  /** Returns whether the weights differ. If not, they are not among the variants. */
  public boolean differ() {
    return factors.length > 0;
  }

  /** Returns a stop's weight over the smallest, and 1 for a start or an end. */
  public double factor(int node) {
    return node < factors.length ? factors[node] : 1;
  }

  @Override
  public double violation(int route, int[] nodes, int count) {
    return 0;
  }

  @Override
  public String explain(int route, int[] nodes, int count) {
    return "weights forbid no route";
  }

  @Override
  public double workload(int route, int[] nodes, int count, double plain) {
    double largest = 1;
    for (int at = 0; at < count; at++) {
      largest = Math.max(largest, factor(nodes[at]));
    }
    return plain * largest;
  }

  @Override
  public Optional<Summary> summary() {
    return Optional.of(new Largest());
  }

  /** The largest factor in a piece. */
  private final class Largest implements Summary {
    @Override
    public int width() {
      return 1;
    }

    @Override
    public void ofNode(int node, double[] out, int at) {
      out[at] = factor(node);
    }

    @Override
    public void join(double[] head, int headAt, int last, int first, double[] tail, int tailAt) {
      if (tail[tailAt] > head[headAt]) {
        head[headAt] = tail[tailAt];
      }
    }

    @Override
    public double violation(int route, double[] whole, int at) {
      return 0;
    }

    @Override
    public double workload(int route, double[] whole, int at, double plain) {
      return plain * whole[at];
    }
  }
}
