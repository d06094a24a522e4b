package org.equitour.neighborhoods;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Every plan that one move leads to, by nested loops over arrays. */
final class NaiveMoves {
  private NaiveMoves() {}

  /**
   * Exchanges 1 to {@code most} stops of a route with {@code fewest} to {@code back} of another.
   */
  static List<int[][]> between(int[][] plan, int most, int fewest, int back, int mostTurns) {
    List<int[][]> plans = new ArrayList<>();
    for (int a = 0; a < plan.length; a++) {
      for (int b = 0; b < plan.length; b++) {
        for (int[] one : a == b ? List.<int[]>of() : ranges(plan[a].length, 1, most)) {
          for (int[] other : ranges(plan[b].length, fewest, back)) {
            for (int turns = 0; turns < 4; turns++) {
              int[][] next = plan.clone();
              next[a] = replace(plan[a], one, piece(plan[b], other, turns % 2 == 1));
              next[b] = replace(plan[b], other, piece(plan[a], one, turns >= 2));
              if (Integer.bitCount(turns) <= mostTurns) {
                plans.add(next);
              }
            }
          }
        }
      }
    }
    return plans;
  }

  /** Exchanges two pieces of one route that lie apart, either way round. One may be empty. */
  static List<int[][]> within(int[][] plan) {
    List<int[][]> plans = new ArrayList<>();
    for (int r = 0; r < plan.length; r++) {
      int[] route = plan[r];
      for (int[] one : ranges(route.length, 0, route.length)) {
        for (int[] other : ranges(route.length, 0, route.length)) {
          for (int turns = 0; turns < 4 && one[1] < other[0]; turns++) {
            int[][] next = plan.clone();
            next[r] = replace(route, other, piece(route, one, turns >= 2));
            next[r] = replace(next[r], one, piece(route, other, turns % 2 == 1));
            plans.add(next);
          }
        }
      }
    }
    return plans;
  }

  /** Reverses a piece of a route, or cuts two routes and joins the parts in either other way. */
  static List<int[][]> twoOpt(int[][] plan) {
    List<int[][]> plans = new ArrayList<>();
    for (int a = 0; a < plan.length; a++) {
      for (int[] range : ranges(plan[a].length, 2, plan[a].length)) {
        int[][] next = plan.clone();
        next[a] = replace(plan[a], range, piece(plan[a], range, true));
        plans.add(next);
      }
      for (int b = 0; b < a; b++) {
        for (int i = 0; i <= plan[a].length; i++) {
          for (int j = 0; j <= plan[b].length; j++) {
            int[] tail = {i, plan[a].length};
            plans.add(exchanged(plan, a, tail, b, new int[] {j, plan[b].length}, false));
            plans.add(exchanged(plan, a, tail, b, new int[] {0, j}, true));
          }
        }
      }
    }
    return plans;
  }

  private static int[][] exchanged(
      int[][] plan, int a, int[] one, int b, int[] other, boolean turned) {
    int[][] next = plan.clone();
    next[a] = replace(plan[a], one, piece(plan[b], other, turned));
    next[b] = replace(plan[b], other, piece(plan[a], one, turned));
    return next;
  }

  /** Moves a stop to another route, and perhaps a second stop from there to any other. */
  static List<int[][]> chains(int[][] plan) {
    List<int[][]> plans = new ArrayList<>();
    for (int[][] once : between(plan, 1, 0, 0, 0)) {
      plans.add(once);
      int b = IntStream.range(0, plan.length).filter(r -> once[r].length > plan[r].length).sum();
      for (int[][] twice : between(once, 1, 0, 0, 0)) {
        if (twice[b].length == plan[b].length && !Arrays.equals(twice[b], plan[b])) {
          plans.add(twice);
        }
      }
    }
    return plans;
  }

  private static List<int[]> ranges(int size, int fewest, int most) {
    List<int[]> ranges = new ArrayList<>();
    for (int from = 0; from <= size; from++) {
      for (int to = from + fewest; to <= Math.min(size, from + most); to++) {
        ranges.add(new int[] {from, to});
      }
    }
    return ranges;
  }

  private static int[] piece(int[] route, int[] range, boolean turned) {
    int[] piece = Arrays.copyOfRange(route, range[0], range[1]);
    return turned ? IntArrays.reverse(piece) : piece;
  }

  private static int[] replace(int[] route, int[] range, int[] piece) {
    IntArrayList stops = new IntArrayList(route);
    stops.removeElements(range[0], range[1]);
    stops.addElements(range[0], piece);
    return stops.toIntArray();
  }
}
