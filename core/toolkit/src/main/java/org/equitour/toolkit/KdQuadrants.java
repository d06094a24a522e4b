package org.equitour.toolkit;

import java.util.Arrays;

/**
 * Finds the nearest points of a {@link KdTree} in each quadrant around a point. Quadrants lie in
 * the plane of the two axes along which the points spread most. Immutable.
 */
public final class KdQuadrants {
  private final KdTree tree;
  private final KdBoxes boxes;
  private final int across;
  private final int along;

  /** Prepares for any number of searches. */
  public KdQuadrants(KdTree tree) {
    this.tree = tree;
    boxes = new KdBoxes(tree);
    int flattest = 2;
    for (int axis = 0; axis < 2; axis++) {
      if (width(axis) < width(flattest)) {
        flattest = axis;
      }
    }
    across = (flattest + 1) % 3;
    along = (flattest + 2) % 3;
  }

  private double width(int axis) {
    return boxes.max(1, axis) - boxes.min(1, axis);
  }

  /**
   * Returns up to {@code count} points of one quadrant, nearest first. Quadrant 0 holds the offsets
   * with x above 0 and y at least 0; each further one is a quarter turn to the left.
   */
  public int[] nearest(int point, int quadrant, int count) {
    Query query = new Query(point, quadrant, count);
    query.search(1, 0, tree.size());
    return query.found.toArray();
  }

  private final class Query {
    private final Smallest found;
    private final double[] at = new double[3];

    /** A point is inside if it lies strictly ahead on one axis, and not behind on the other. */
    private final int strict;

    private final int loose;
    private final int strictSign;
    private final int looseSign;

    Query(int point, int quadrant, int count) {
      found = new Smallest(count);
      Arrays.setAll(at, axis -> tree.coordinate(point, axis));
      strict = quadrant % 2 == 0 ? across : along;
      loose = quadrant % 2 == 0 ? along : across;
      strictSign = quadrant < 2 ? 1 : -1;
      looseSign = quadrant == 0 || quadrant == 3 ? 1 : -1;
    }

    void search(int subtree, int low, int high) {
      if (reach(subtree, strict, strictSign) <= 0
          || reach(subtree, loose, looseSign) < 0
          || distance(subtree) >= found.limit()) {
        return;
      }
      if (high - low <= KdTree.LEAF) {
        for (int entry = low; entry < high; entry++) {
          visit(tree.pointAt(entry));
        }
        return;
      }
      int middle = (low + high) >>> 1;
      if (distance(2 * subtree) <= distance(2 * subtree + 1)) {
        search(2 * subtree, low, middle);
        search(2 * subtree + 1, middle + 1, high);
      } else {
        search(2 * subtree + 1, middle + 1, high);
        search(2 * subtree, low, middle);
      }
      visit(tree.pointAt(middle));
    }

    private double reach(int subtree, int axis, int sign) {
      return sign > 0 ? boxes.max(subtree, axis) - at[axis] : at[axis] - boxes.min(subtree, axis);
    }

    private double distance(int subtree) {
      return boxes.squaredDistance(subtree, at[0], at[1], at[2]);
    }

    private void visit(int other) {
      double ahead = strictSign * (tree.coordinate(other, strict) - at[strict]);
      double aside = looseSign * (tree.coordinate(other, loose) - at[loose]);
      if (ahead > 0 && aside >= 0) {
        double off = tree.coordinate(other, 3 - strict - loose) - at[3 - strict - loose];
        found.offer(other, ahead * ahead + aside * aside + off * off);
      }
    }
  }
}
