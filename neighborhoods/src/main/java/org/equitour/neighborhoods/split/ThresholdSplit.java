package org.equitour.neighborhoods.split;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.equitour.api.search.Run;

/**
 * The splits of Bassot, Carpin and Basilico, which search for the lowest threshold under which a
 * greedy pass needs few enough segments. They are as good as stated only on a {@linkplain
 * StopPath#monotone monotone} path. An instance serves one thread.
 */
final class ThresholdSplit {
  private static final int STOPS_PER_ITERATION = 2000;

  private final StopPath path;
  private final int most;
  private final StopPath.Segment segment;
  private final IntArrayList ends = new IntArrayList();

  /** The least cost above the threshold that the last pass met. Below it, passes do the same. */
  private double nextThreshold;

  /** Takes the most segments that a split may have. */
  ThresholdSplit(StopPath path, int most) {
    this.path = path;
    this.most = most;
    segment = path.new Segment();
  }

  /**
   * WRL-Partition: grows each segment while it stays within a threshold.
   *
   * @return the ends; none if a single stop exceeds the threshold, or the segments are too many
   */
  int[] greedy(double threshold) {
    ends.clear();
    nextThreshold = Double.POSITIVE_INFINITY;
    for (int first = 0; first < path.size(); first = ends.topInt()) {
      segment.begin(first);
      int end = first;
      boolean grown = true;
      while (grown && segment.cost() <= threshold) {
        end = segment.end();
        grown = segment.grow();
      }
      nextThreshold = grown ? Math.min(nextThreshold, segment.cost()) : nextThreshold;
      if (end == first || ends.size() == most) {
        return new int[0];
      }
      ends.add(end);
    }
    return ends.toIntArray();
  }

  /**
   * WR-Partition: bisects the threshold until the split is within a tolerance of the best. Both
   * limits move on to costs of segments, so a tolerance of 0 gives the exact split without a list
   * of all those costs. It takes a few dozen passes at most, and so ignores the end of the run.
   */
  int[] bisect(double tolerance, Run run) {
    int[] best = {path.size()};
    double low = 0;
    double high = Math.min(Double.MAX_VALUE, path.cost(best));
    while (high - low > tolerance) {
      double threshold = Math.min(low + (high - low) / 2, Math.nextDown(high));
      int[] split = greedy(threshold);
      if (split.length == 0) {
        low = nextThreshold;
      } else {
        best = split;
        high = path.cost(split);
      }
      run.spend(1 + path.size() / STOPS_PER_ITERATION);
    }
    return best;
  }
}
