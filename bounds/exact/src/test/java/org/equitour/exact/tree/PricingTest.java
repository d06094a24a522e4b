package org.equitour.exact.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.equitour.api.exact.Decision;
import org.equitour.api.exact.Node;
import org.equitour.api.exact.Outcome;
import org.equitour.api.exact.Program;
import org.equitour.api.exact.Row;
import org.equitour.api.exact.TreeRules;
import org.equitour.api.exact.Variable;
import org.equitour.api.search.Run;
import org.equitour.exact.TestRun;
import org.junit.jupiter.api.Test;

/** Partitions items into priced sets, starting from no columns at all. */
class PricingTest {
  private static final int ITEMS = 8;
  private static final double NONE = Double.POSITIVE_INFINITY;

  @Test
  void branchCutAndPriceEqualsEnumeration() {
    int infeasible = 0;
    int branched = 0;
    for (int seed = 0; seed < 60; seed++) {
      double[] costs = costs(seed);
      double optimum = cheapestPartition(costs);
      Outcome outcome = solve(costs, seed % 2 == 0, TestRun.endless());
      assertThat(outcome.value()).as("seed %d", seed).isEqualTo(optimum);
      assertThat(outcome.proven()).as("seed %d", seed).isTrue();
      assertThat(solve(costs, true, TestRun.cancelledAfter(seed)).bound())
          .isLessThanOrEqualTo(optimum);
      infeasible += optimum == NONE ? 1 : 0;
      branched += outcome.nodes() > 1 ? 1 : 0;
    }
    assertThat(infeasible).isBetween(3, 40);
    assertThat(branched).isGreaterThan(5);
  }

  private static double[] costs(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double share = seed % 3 == 0 ? 0.1 : 0.6;
    double[] costs = new double[1 << ITEMS];
    Arrays.setAll(
        costs,
        set ->
            Integer.bitCount(set) / 2 == 1 && random.nextDouble() < share
                ? random.nextInt(10, 40)
                : NONE);
    return costs;
  }

  private static double cheapestPartition(double[] costs) {
    double[] best = new double[costs.length];
    for (int set = 1; set < best.length; set++) {
      best[set] = NONE;
      for (int part = set; part > 0; part = (part - 1) & set) {
        best[set] = Math.min(best[set], costs[part] + best[set & ~part]);
      }
    }
    return best[best.length - 1];
  }

  private static Outcome solve(double[] costs, boolean cutting, Run run) {
    Program program = new Program();
    Master master = new Master(costs, cutting);
    for (int item = 0; item < ITEMS; item++) {
      master.rows.add(new Count(program.add(Row.exactly(1)), 1 << item, 1));
    }
    program.promiseWholeValues();
    program.expectPricing(40 * ITEMS);
    return new BranchCutPrice().solve(program, master, NONE, run);
  }

  /** A row that counts the sets with at least so many of some items. */
  private record Count(int row, int items, int least) {
    boolean has(int set) {
      return Integer.bitCount(set & items) >= least;
    }
  }

  private static final class Master implements TreeRules {
    private final double[] costs;
    private final boolean cutting;
    private final List<Integer> sets = new ArrayList<>();
    private final List<Count> rows = new ArrayList<>();

    Master(double[] costs, boolean cutting) {
      this.costs = costs;
      this.cutting = cutting;
    }

    /** Ryan and Foster's rule: one child edits the columns, and the other requires a row. */
    private final class Apart implements Decision {
      final int pair;

      Apart(int pair) {
        this.pair = pair;
      }

      @Override
      public void apply(Node node) {
        holding(pair).forEach(column -> node.restrict(column, 0, 0));
      }
    }

    private Decision together(int pair) {
      return node -> rows.add(new Count(node.require(over(Row.atLeast(1), pair)), pair, 2));
    }

    private IntStream holding(int items) {
      return IntStream.range(0, sets.size()).filter(j -> Integer.bitCount(sets.get(j) & items) > 1);
    }

    private Row over(Row row, int items) {
      holding(items).forEach(column -> row.add(column, 1));
      return row;
    }

    @Override
    public double price(Node node) {
      int best = 0;
      double least = 0;
      for (int set = 1; set < costs.length; set++) {
        if (costs[set] < NONE && allowed(node, set) && !sets.contains(set)) {
          double reduced = costs[set] - IntStream.of(rowsOf(set)).mapToDouble(node::dual).sum();
          best = reduced < least ? set : best;
          least = Math.min(least, reduced);
        }
      }
      if (least < -1e-9) {
        double[] ones = new double[rowsOf(best).length];
        Arrays.fill(ones, 1);
        node.column(Variable.whole(0, 2, costs[best]), rowsOf(best), ones);
        sets.add(best);
      }
      return least * ITEMS / 2;
    }

    private int[] rowsOf(int set) {
      return rows.stream().filter(row -> row.has(set)).mapToInt(Count::row).toArray();
    }

    private static boolean allowed(Node node, int set) {
      return node.decisions().stream()
          .noneMatch(
              decision -> decision instanceof Apart apart && (set & apart.pair) == apart.pair);
    }

    /** Subset-row cuts: at most one set has two of any three items. */
    @Override
    public void separate(Node node) {
      groups(3)
          .filter(triple -> cutting && holding(triple).mapToDouble(node::value).sum() > 1.4)
          .limit(1)
          .forEach(t -> rows.add(new Count(node.cut(over(Row.atMost(1), t)), t, 2)));
    }

    @Override
    public List<Decision> branch(Node node) {
      return groups(2)
          .filter(pair -> Math.abs(holding(pair).mapToDouble(node::value).sum() - 0.5) < 0.499)
          .mapToObj(pair -> List.of(together(pair), new Apart(pair)))
          .findFirst()
          .orElse(List.of());
    }

    private static IntStream groups(int size) {
      return IntStream.range(0, 1 << ITEMS).filter(set -> Integer.bitCount(set) == size);
    }
  }
}
