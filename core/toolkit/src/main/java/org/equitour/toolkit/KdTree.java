package org.equitour.toolkit;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.equitour.api.model.Point;

/**
 * A static k-d tree (Bentley 1975) over points in up to three dimensions. Immutable. Splits are at
 * the median, so equal points cost no more than distinct ones.
 */
public final class KdTree {
  private static final int LEAF = 8;

  private final double[] xyz;

  /** Point indices. The subtree over a range splits at the range's middle entry. */
  private final int[] order;

  private final byte[] axis;

  /** Indexes the points by their position in the list. */
  public KdTree(List<Point> points) {
    xyz = new double[3 * points.size()];
    for (int i = 0; i < points.size(); i++) {
      Point point = points.get(i);
      xyz[3 * i] = point.x();
      xyz[3 * i + 1] = point.y();
      xyz[3 * i + 2] = point.z();
    }
    order = IntStream.range(0, points.size()).toArray();
    axis = new byte[order.length];
    build(0, order.length, new SplittableRandom(0));
  }

  private void build(int low, int high, SplittableRandom pivots) {
    if (high - low <= LEAF) {
      return;
    }
    int middle = (low + high) >>> 1;
    axis[middle] = widestAxis(low, high);
    select(low, high - 1, middle, axis[middle], pivots);
    build(low, middle, pivots);
    build(middle + 1, high, pivots);
  }

  private byte widestAxis(int low, int high) {
    byte widest = 0;
    double width = -1;
    for (byte a = 0; a < 3; a++) {
      double min = Double.POSITIVE_INFINITY;
      double max = Double.NEGATIVE_INFINITY;
      for (int i = low; i < high; i++) {
        min = Math.min(min, xyz[3 * order[i] + a]);
        max = Math.max(max, xyz[3 * order[i] + a]);
      }
      if (max - min > width) {
        width = max - min;
        widest = a;
      }
    }
    return widest;
  }

  /** Hoare's selection: puts the entry of rank k at k, with none larger before or smaller after. */
  private void select(int first, int last, int k, int along, SplittableRandom pivots) {
    int low = first;
    int high = last;
    while (low < high) {
      double pivot = xyz[3 * order[pivots.nextInt(low, high + 1)] + along];
      int i = low;
      int j = high;
      while (i <= j) {
        while (xyz[3 * order[i] + along] < pivot) {
          i++;
        }
        while (xyz[3 * order[j] + along] > pivot) {
          j--;
        }
        if (i <= j) {
          IntArrays.swap(order, i++, j--);
        }
      }
      if (j < k) {
        low = i;
      }
      if (k < i) {
        high = j;
      }
    }
  }

  /** Returns up to {@code count} other points, nearest to the given one first. */
  public int[] nearest(int point, int count) {
    Smallest found = new Smallest(count);
    search(0, order.length, point, found);
    return found.toArray();
  }

  private void search(int low, int high, int point, Smallest found) {
    if (high - low <= LEAF) {
      for (int i = low; i < high; i++) {
        visit(order[i], point, found);
      }
      return;
    }
    int middle = (low + high) >>> 1;
    int split = order[middle];
    double offset = xyz[3 * point + axis[middle]] - xyz[3 * split + axis[middle]];
    // Ties go by index, or all copies of one point would name the same few neighbours.
    boolean left = offset < 0 || (offset == 0 && point < split);
    search(left ? low : middle + 1, left ? middle : high, point, found);
    if (offset * offset < found.limit()) {
      visit(split, point, found);
      search(left ? middle + 1 : low, left ? high : middle, point, found);
    }
  }

  private void visit(int other, int point, Smallest found) {
    if (other != point) {
      double dx = xyz[3 * point] - xyz[3 * other];
      double dy = xyz[3 * point + 1] - xyz[3 * other + 1];
      double dz = xyz[3 * point + 2] - xyz[3 * other + 2];
      found.offer(other, dx * dx + dy * dy + dz * dz);
    }
  }
}
