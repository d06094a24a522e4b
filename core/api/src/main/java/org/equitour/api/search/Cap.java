package org.equitour.api.search;

import java.util.Optional;

/**
 * A limit that an objective sets on a whole plan, such as on its Gini coefficient. A plan beyond it
 * is invalid. Searches see it as one more variant, which faults no single route.
 */
public interface Cap extends Variant, PlanRule {
  @Override
  default double violation(int route, int[] nodes, int count) {
    return 0;
  }

  @Override
  default String explain(int route, int[] nodes, int count) {
    return "a cap forbids no single route";
  }

  /** Returns a quota that is always kept, which spares searches a pass over each edited route. */
  @Override
  default Optional<Quota> quota() {
    return Optional.of(
        new Quota() {
          @Override
          public double amount(int stop) {
            return 0;
          }

          @Override
          public double violation(int route, double sum) {
            return 0;
          }
        });
  }

  @Override
  default Optional<PlanRule> planRule() {
    return Optional.of(this);
  }
}
