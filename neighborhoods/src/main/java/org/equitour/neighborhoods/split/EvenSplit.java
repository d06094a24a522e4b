package org.equitour.neighborhoods.split;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.stream.IntStream;

/**
 * The m-SPLITOUR of Frederickson, Hecht and Kim, which ignores weights. On a tour of workload L
 * whose farthest stop is c away, cut j follows the last stop within (j / m)(L - 2c) + c.
 */
final class EvenSplit {
  private EvenSplit() {}

  /** Returns the ends of at most so many segments. */
  static int[] of(StopPath path, int most) {
    double far = IntStream.range(0, path.size()).mapToDouble(path::roundTrip).max().orElse(0) / 2;
    double share = (path.workload() - 2 * far) / most;
    IntArrayList ends = new IntArrayList();
    StopPath.Segment head = path.new Segment();
    head.begin(0);
    int cut = 1;
    do {
      int passed = cut;
      while (cut < most && head.reach() > cut * share + far) {
        cut++;
      }
      if (cut > passed && head.end() > 1) {
        ends.add(head.end() - 1);
      }
    } while (head.grow());
    ends.add(path.size());
    return ends.toIntArray();
  }
}
