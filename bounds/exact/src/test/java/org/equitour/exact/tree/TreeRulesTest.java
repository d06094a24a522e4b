package org.equitour.exact.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.equitour.api.exact.Decision;
import org.equitour.api.exact.Node;
import org.equitour.api.exact.Outcome;
import org.equitour.api.exact.Program;
import org.equitour.api.exact.Row;
import org.equitour.api.exact.TreeRules;
import org.equitour.exact.TestRun;
import org.equitour.fixtures.SmallPrograms;
import org.junit.jupiter.api.Test;

/** The tree gets only the variables of a programme, and the rules bring in its rows. */
class TreeRulesTest {
  private static final double NONE = Double.POSITIVE_INFINITY;

  private static void check(Function<Program, TreeRules> rules) {
    for (int seed = 0; seed < 40; seed++) {
      Program whole = SmallPrograms.any(seed, 1);
      if (whole.variables().size() <= 4) {
        Program bare = new Program();
        whole.variables().forEach(bare::add);
        Outcome outcome =
            new BranchCutPrice().solve(bare, rules.apply(whole), NONE, TestRun.endless());
        assertThat(outcome.value()).as("seed %d", seed).isEqualTo(SmallPrograms.optimum(whole));
        assertThat(outcome.proven()).isTrue();
      }
    }
  }

  @Test
  void rowsMayComeLazily() {
    check(
        whole ->
            new TreeRules() {
              @Override
              public void separate(Node node) {
                whole.rows().forEach(node::cut);
              }
            });
  }

  @Test
  void aJudgeAloneIsEnoughAndBoundsOnlyRise() {
    check(
        whole ->
            new TreeRules() {
              private double bound = Double.NEGATIVE_INFINITY;

              @Override
              public double judge(double[] values, double cost) {
                return SmallPrograms.cost(whole, values);
              }

              @Override
              public void proved(double higher) {
                assertThat(higher).isGreaterThan(bound);
                assertThat(higher).isLessThanOrEqualTo(SmallPrograms.optimum(whole));
                bound = higher;
              }
            });
  }

  /**
   * Each child keeps one value of a variable, by a row or a limit that would empty its siblings.
   */
  @Test
  void localCutsAndFixingsStayInTheirSubtree() {
    record Fix(int variable, double value) implements Decision {
      @Override
      public void apply(Node node) {
        node.require(Row.atLeast(value).add(variable, 1));
      }
    }
    check(
        whole ->
            new TreeRules() {
              @Override
              public void propagate(Node node) {
                for (Decision decision : node.decisions()) {
                  if (decision instanceof Fix fix && fix.variable() % 2 == 0) {
                    node.restrict(fix.variable(), fix.value(), fix.value());
                  }
                }
              }

              @Override
              public void separate(Node node) {
                for (Decision decision : node.decisions()) {
                  if (decision instanceof Fix fix) {
                    node.localCut(Row.atMost(fix.value()).add(fix.variable(), 1));
                  }
                }
              }

              @Override
              public double judge(double[] values, double cost) {
                return SmallPrograms.cost(whole, values);
              }

              @Override
              public List<Decision> branch(Node node) {
                int next = node.decisions().size();
                List<Decision> children = new ArrayList<>();
                if (next < node.variables()) {
                  for (double value = node.lower(next); value <= node.upper(next); value++) {
                    children.add(new Fix(next, value));
                  }
                }
                return children;
              }
            });
  }
}
