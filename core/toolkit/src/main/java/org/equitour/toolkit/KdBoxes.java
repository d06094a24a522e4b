package org.equitour.toolkit;

/** The bounding boxes of a {@link KdTree}. The root is 1, and subtree s has 2s and 2s + 1. */
final class KdBoxes {
  private final double[] box;

  KdBoxes(KdTree tree) {
    box = new double[6 * 4 * Integer.highestOneBit(tree.size() / KdTree.LEAF + 1)];
    enclose(tree, 1, 0, tree.size());
  }

  private void enclose(KdTree tree, int subtree, int low, int high) {
    for (int axis = 0; axis < 3; axis++) {
      double min = Double.POSITIVE_INFINITY;
      double max = Double.NEGATIVE_INFINITY;
      for (int entry = low; entry < high; entry++) {
        double value = tree.coordinate(tree.pointAt(entry), axis);
        min = value < min ? value : min;
        max = value > max ? value : max;
      }
      box[6 * subtree + axis] = min;
      box[6 * subtree + 3 + axis] = max;
    }
    if (high - low > KdTree.LEAF) {
      int middle = (low + high) >>> 1;
      enclose(tree, 2 * subtree, low, middle);
      enclose(tree, 2 * subtree + 1, middle + 1, high);
    }
  }

  /** Returns one more than the highest number that a subtree may have. */
  int subtrees() {
    return box.length / 6;
  }

  double min(int subtree, int axis) {
    return box[6 * subtree + axis];
  }

  double max(int subtree, int axis) {
    return box[6 * subtree + 3 + axis];
  }

  /** Returns the square of the distance from a position to a subtree's box. */
  double squaredDistance(int subtree, double x, double y, double z) {
    double dx = outside(subtree, 0, x);
    double dy = outside(subtree, 1, y);
    double dz = outside(subtree, 2, z);
    return dx * dx + dy * dy + dz * dz;
  }

  /** Returns how far a coordinate lies outside a subtree's box. */
  double outside(int subtree, int axis, double value) {
    double below = min(subtree, axis) - value;
    double above = value - max(subtree, axis);
    return below > 0 ? below : above > 0 ? above : 0;
  }
}
