package org.equitour.neighborhoods;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equitour.api.model.Matrix;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.search.Neighborhood;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Solution;
import org.equitour.fixtures.BruteForce;
import org.equitour.fixtures.RandomProblems;
import org.equitour.fixtures.WorkRun;
import org.equitour.neighborhoods.moves.CrossExchange;
import org.equitour.neighborhoods.moves.OrOpt;
import org.equitour.neighborhoods.moves.Swap;
import org.equitour.neighborhoods.moves.TailSwap;
import org.equitour.neighborhoods.moves.TwoOpt;
import org.equitour.toolkit.Shuffle;

/** With every stop a candidate, a descent ends where nested loops find nothing to gain. */
class DescentTest {
  private static final int STOPS = 14;

  @Property(tries = 40, seed = "3")
  void noReversalImprovesAfterTwoOpt(@ForAll long seed, @ForAll boolean asymmetric) {
    Parts parts = Parts.of(problem(seed, 1, asymmetric));
    List<Integer> tour = descend(parts, seed, new TwoOpt(parts.network())).get(0);
    for (int i = 0; i < STOPS; i++) {
      for (int j = i + 2; j <= STOPS; j++) {
        List<Integer> changed = new ArrayList<>(tour);
        Collections.reverse(changed.subList(i, j));
        assertNoGain(parts, List.of(tour), List.of(changed));
      }
    }
  }

  @Property(tries = 40, seed = "4")
  void noSegmentMoveImprovesAfterOrOpt(@ForAll long seed, @ForAll boolean asymmetric) {
    Parts parts = Parts.of(problem(seed, 1, asymmetric));
    List<Integer> tour = descend(parts, seed, new OrOpt(new OrOpt.Settings(3, true))).get(0);
    for (int i = 0; i < STOPS; i++) {
      for (int j = i + 1; j <= Math.min(i + 3, STOPS); j++) {
        List<Integer> rest = join(tour.subList(0, i), tour.subList(j, STOPS));
        for (int at = 0; at <= rest.size(); at++) {
          for (List<Integer> segment : List.of(tour.subList(i, j), reversed(tour.subList(i, j)))) {
            List<Integer> changed = new ArrayList<>(rest);
            changed.addAll(at, segment);
            if (at != i) {
              assertNoGain(parts, List.of(tour), List.of(changed));
            }
          }
        }
      }
    }
  }

  @Property(tries = 40, seed = "5")
  void noExchangeImprovesAfterSwap(@ForAll long seed) {
    Parts parts = Parts.of(problem(seed, 1, true));
    List<Integer> tour = descend(parts, seed, new Swap()).get(0);
    for (int i = 0; i < STOPS; i++) {
      for (int j = 0; j < i; j++) {
        List<Integer> changed = new ArrayList<>(tour);
        Collections.swap(changed, i, j);
        assertNoGain(parts, List.of(tour), List.of(changed));
      }
    }
  }

  @Property(tries = 40, seed = "6")
  void noInnerCutImprovesAfterTailSwapAndCrossExchange(@ForAll long seed) {
    Parts parts = Parts.of(problem(seed, 2, true));
    List<List<Integer>> plan =
        descend(
            parts,
            seed,
            new TailSwap(parts.network()),
            new CrossExchange(new CrossExchange.Settings(2, false)));
    List<Integer> a = plan.get(0);
    List<Integer> b = plan.get(1);
    for (int i = 1; i < a.size(); i++) {
      for (int j = 1; j < b.size(); j++) {
        List<Integer> headA = a.subList(0, i);
        List<Integer> headB = b.subList(0, j);
        List<Integer> tailA = a.subList(i, a.size());
        List<Integer> tailB = b.subList(j, b.size());
        assertNoGain(parts, plan, List.of(join(headA, tailB), join(headB, tailA)));
        assertNoGain(
            parts, plan, List.of(join(headA, reversed(headB)), join(reversed(tailA), tailB)));
        int two = Math.min(2, tailA.size());
        assertNoGain(
            parts,
            plan,
            List.of(
                join(join(headA, tailB.subList(0, 1)), tailA.subList(two, tailA.size())),
                join(join(headB, tailA.subList(0, two)), tailB.subList(1, tailB.size()))));
      }
    }
  }

  private static Problem problem(long seed, int vehicles, boolean asymmetric) {
    ProblemBuilder problem =
        RandomProblems.uniform(seed, STOPS, vehicles).objective("min-sum").minStops(4);
    if (asymmetric) {
      SplittableRandom random = new SplittableRandom(seed);
      double[][] rows = new double[STOPS + 1][];
      Arrays.setAll(rows, row -> random.doubles(STOPS + 1, 0, 100).toArray());
      problem.distances(Matrix.of(rows));
    }
    return problem.build();
  }

  private static List<List<Integer>> descend(Parts parts, long seed, Neighborhood... moves) {
    int[] order = Shuffle.permutation(STOPS, new SplittableRandom(seed));
    int each = STOPS / parts.network().routes();
    int[][] start = new int[parts.network().routes()][];
    Arrays.setAll(start, route -> Arrays.copyOfRange(order, route * each, (route + 1) * each));
    Solution solution = parts.representation().create();
    solution.load(start);
    Routes result = parts.descent(moves).improve(solution.snapshot(), new WorkRun(1_000_000, seed));
    return Arrays.stream(result.stops())
        .map(stops -> Arrays.stream(parts.places(stops)).boxed().toList())
        .toList();
  }

  private static void assertNoGain(
      Parts parts, List<List<Integer>> plan, List<List<Integer>> changed) {
    if (changed.stream().allMatch(route -> route.size() >= 4)) {
      assertThat(total(parts, changed)).isGreaterThan(total(parts, plan) - 1e-6);
    }
  }

  private static double total(Parts parts, List<List<Integer>> plan) {
    return plan.stream()
        .mapToDouble(
            route ->
                BruteForce.workload(
                    parts.network().problem(), 0, route.stream().mapToInt(p -> p).toArray()))
        .sum();
  }

  private static List<Integer> join(List<Integer> head, List<Integer> tail) {
    return Stream.concat(head.stream(), tail.stream()).toList();
  }

  private static List<Integer> reversed(List<Integer> items) {
    List<Integer> copy = new ArrayList<>(items);
    Collections.reverse(copy);
    return copy;
  }
}
