package org.equitour.bounds.tour;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * The Delaunay triangulation, by the divide and conquer of Guibas and Stolfi (1985), in O(n log n).
 * Its tests are exact, so points on a line or a circle need no care. Half-edge e leaves its origin,
 * and e ^ 1 is its reverse; those of one origin form a ring.
 */
final class Triangulation {
  /** Coordinates run from 0 to 2 to this power, so that the tests fit into 64 and 128 bits. */
  static final int BITS = 30;

  private static final int UNUSED = -1;

  private final long[] xs;
  private final long[] ys;
  private final int[] origin;
  private final int[] leftward;
  private final int[] rightward;
  private final IntArrayList free = new IntArrayList();
  private int halfEdges;

  /** A part's hull edges: anticlockwise from its first point, and clockwise from its last. */
  private record Hull(int first, int last) {}

  /** Takes distinct points, sorted by x and then by y. */
  Triangulation(long[] xs, long[] ys) {
    this.xs = xs;
    this.ys = ys;
    origin = new int[6 * xs.length];
    leftward = new int[origin.length];
    rightward = new int[origin.length];
    if (xs.length > 1) {
      build(0, xs.length);
    }
  }

  /** Returns the two ends of each edge in turn. */
  int[] edges() {
    IntArrayList ends = new IntArrayList(halfEdges);
    for (int edge = 0; edge < halfEdges; edge++) {
      if (origin[edge] != UNUSED) {
        ends.add(origin[edge]);
      }
    }
    return ends.toIntArray();
  }

  private Hull build(int from, int to) {
    if (to - from > 3) {
      int middle = (from + to) >>> 1;
      return merge(build(from, middle), build(middle, to));
    }
    int first = create(from, from + 1);
    if (to - from == 2) {
      return new Hull(first, first ^ 1);
    }
    int second = create(from + 1, from + 2);
    splice(first ^ 1, second);
    long turn = turn(from, from + 1, from + 2);
    int third = turn == 0 ? UNUSED : connect(second, first);
    return turn < 0 ? new Hull(third ^ 1, third) : new Hull(first, second ^ 1);
  }

  private Hull merge(Hull left, Hull right) {
    int base = lowerTangent(left.last(), right.first());
    int first = head(base) == origin[left.first()] ? base ^ 1 : left.first();
    int last = origin[base] == origin[right.last()] ? base : right.last();
    while (true) {
      int fromLeft = candidate(base, leftward[base ^ 1], leftward);
      int fromRight = candidate(base, rightward[base], rightward);
      if (fromLeft == UNUSED && fromRight == UNUSED) {
        return new Hull(first, last);
      }
      boolean takeRight =
          fromLeft == UNUSED
              || (fromRight != UNUSED
                  && inCircle(head(fromLeft), head(base), origin[base], head(fromRight)));
      base = takeRight ? connect(fromRight, base ^ 1) : connect(base ^ 1, fromLeft ^ 1);
    }
  }

  /** Joins two hulls from below, by an edge from the right one to the left one. */
  private int lowerTangent(int leftInner, int rightInner) {
    int left = leftInner;
    int right = rightInner;
    while (true) {
      if (turn(origin[right], origin[left], head(left)) > 0) {
        left = rightward[left ^ 1];
      } else if (turn(origin[left], head(right), origin[right]) > 0) {
        right = leftward[right ^ 1];
      } else {
        return connect(right ^ 1, left);
      }
    }
  }

  /** Returns the edge to one side's next point above the base, deleting those that it outdates. */
  private int candidate(int base, int first, int[] ring) {
    if (!above(first, base)) {
      return UNUSED;
    }
    int edge = first;
    while (inCircle(head(base), origin[base], head(edge), head(ring[edge]))) {
      int next = ring[edge];
      delete(edge);
      edge = next;
    }
    return above(edge, base) ? edge : UNUSED;
  }

  private boolean above(int edge, int base) {
    return turn(head(edge), head(base), origin[base]) > 0;
  }

  private int head(int edge) {
    return origin[edge ^ 1];
  }

  private int create(int from, int to) {
    int edge = free.isEmpty() ? halfEdges : free.popInt();
    halfEdges = Math.max(halfEdges, edge + 2);
    for (int half = edge; half < edge + 2; half++) {
      origin[half] = half == edge ? from : to;
      leftward[half] = half;
      rightward[half] = half;
    }
    return edge;
  }

  /**
   * Adds an edge from the head of one edge to the origin of another, with one face on their left.
   */
  private int connect(int before, int after) {
    int edge = create(head(before), origin[after]);
    splice(edge, rightward[before ^ 1]);
    splice(edge ^ 1, after);
    return edge;
  }

  private void delete(int edge) {
    for (int half = edge & ~1; half <= (edge | 1); half++) {
      splice(half, rightward[half]);
      origin[half] = UNUSED;
    }
    free.add(edge & ~1);
  }

  /** Joins two rings, or parts one, just after these half-edges. */
  private void splice(int a, int b) {
    int afterA = leftward[a];
    int afterB = leftward[b];
    leftward[a] = afterB;
    leftward[b] = afterA;
    rightward[afterB] = a;
    rightward[afterA] = b;
  }

  /** Returns twice the area of a triangle; positive if it runs anticlockwise. */
  private long turn(int a, int b, int c) {
    return (xs[b] - xs[a]) * (ys[c] - ys[a]) - (ys[b] - ys[a]) * (xs[c] - xs[a]);
  }

  /** Returns whether d lies strictly inside the circle of an anticlockwise triangle. */
  private boolean inCircle(int a, int b, int c, int d) {
    long high = 0;
    long low = 0;
    for (int term = 0; term < 3; term++) {
      int corner = term == 0 ? a : term == 1 ? b : c;
      long area = term == 0 ? turn(d, b, c) : term == 1 ? turn(d, c, a) : turn(d, a, b);
      long dx = xs[corner] - xs[d];
      long dy = ys[corner] - ys[d];
      long squared = dx * dx + dy * dy;
      long sum = low + squared * area;
      high += Math.multiplyHigh(squared, area) + (Long.compareUnsigned(sum, low) < 0 ? 1 : 0);
      low = sum;
    }
    return high > 0 || (high == 0 && low != 0);
  }
}
