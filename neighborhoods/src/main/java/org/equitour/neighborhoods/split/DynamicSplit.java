package org.equitour.neighborhoods.split;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.equitour.api.search.Run;

/**
 * The best split under any costs, by a dynamic programme over the number of segments and the stops
 * that they cover. It takes O(m n^2) at worst, and about O(n^2) under a good ceiling.
 */
final class DynamicSplit {
  /** The most segments times stops: 200 MB. */
  static final long MOST_CELLS = 50_000_000;

  private static final int STEPS_PER_ITERATION = 3000;

  private final StopPath path;
  private final double ceiling;
  private final Run run;
  private long steps;

  /** Takes a cost that the best split is known not to exceed. */
  DynamicSplit(StopPath path, double ceiling, Run run) {
    this.path = path;
    this.ceiling = ceiling;
    this.run = run;
  }

  /** Returns the ends of the best split into so many segments, unless none is found in time. */
  Optional<int[]> solve(int fewest, int most) {
    int size = path.size();
    double[] cost = new double[size + 1];
    Arrays.fill(cost, 1, size + 1, Double.POSITIVE_INFINITY);
    List<int[]> firsts = new ArrayList<>();
    double least = Double.POSITIVE_INFINITY;
    int chosen = 0;
    while (firsts.size() < most && !run.over()) {
      int[] first = new int[size + 1];
      cost = oneMore(cost, first);
      firsts.add(first);
      if (firsts.size() >= fewest && cost[size] < least) {
        least = cost[size];
        chosen = firsts.size();
      }
    }
    int[] ends = new int[chosen];
    for (int i = chosen - 1, end = size; i >= 0; end = firsts.get(i--)[end]) {
      ends[i] = end;
    }
    return chosen > 0 && least <= ceiling ? Optional.of(ends) : Optional.empty();
  }

  /** Returns the least cost of each head with one more segment, and notes where that begins. */
  private double[] oneMore(double[] before, int[] firsts) {
    double[] after = new double[before.length];
    Arrays.fill(after, Double.POSITIVE_INFINITY);
    StopPath.Segment segment = path.new Segment();
    for (int first = 0; first < path.size() && !tired(); first++) {
      segment.begin(first);
      boolean open = before[first] <= ceiling && before[first] < Double.POSITIVE_INFINITY;
      for (; open && segment.floor() <= ceiling; open = segment.grow(), steps++) {
        double cost = Math.max(before[first], segment.cost());
        if (cost < after[segment.end()]) {
          after[segment.end()] = cost;
          firsts[segment.end()] = first;
        }
      }
    }
    return after;
  }

  private boolean tired() {
    if (++steps < STEPS_PER_ITERATION) {
      return false;
    }
    run.spend(steps / STEPS_PER_ITERATION);
    steps = 0;
    return run.over();
  }
}
