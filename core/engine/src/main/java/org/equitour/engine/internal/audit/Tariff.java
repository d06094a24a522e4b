package org.equitour.engine.internal.audit;

import java.util.Arrays;
import org.equitour.api.search.Guide;

/** The cost that a solution is steered by: a guide and a penalty, applied to recounted plans. */
final class Tariff {
  /**
   * A recomputed cost or price.
   *
   * @param slack the rounding error that a claim of it may have
   */
  record Amount(double value, double slack) {
    boolean is(double claimed) {
      return Tolerance.within(claimed, value, slack);
    }

    /** A price that reaches the limit need not be exact. */
    boolean is(double claimed, double limit) {
      return is(claimed) || (claimed >= limit && value >= limit - slack);
    }

    boolean atLeast(double floor) {
      return floor <= value + slack;
    }

    Amount plus(int sign, Amount other) {
      return new Amount(value + sign * other.value, slack + other.slack);
    }
  }

  private static final Amount NOTHING = new Amount(0, 0);

  private final Rules rules;
  private final Guide guide;
  private final double penalty;

  /** The plan that the guide was fitted to, and its charges then. */
  private final Recount fitted;

  private final double[] charges;

  Tariff(Rules rules, Guide guide, double penalty, Recount fitted) {
    this.rules = rules;
    this.guide = guide;
    this.penalty = penalty;
    this.fitted = fitted;
    rules.objective.examine(guide, fitted);
    charges = fittedCharges();
  }

  private double[] fittedCharges() {
    return fitted.all().stream()
        .mapToDouble(r -> guide.charge(r.travel, r.workload + guide.shift(r.route)))
        .toArray();
  }

  /** Blames the objective if its guide has not kept its contract since it was fitted. */
  void examineGuide(Recount plan) {
    if (!Arrays.equals(charges, fittedCharges())) {
      throw rules.objective.blame(ObjectiveAudit.unsteady(guide));
    }
    rules.objective.examine(guide, plan);
  }

  /** A guide may be steep or have a step, so the slack is what it makes of rounding errors. */
  private Amount charge(Measured route) {
    return charge(route, route.workload);
  }

  private Amount charge(Measured route, double workload) {
    double travel = rules.tolerance.around(route.travel);
    double work = rules.tolerance.around(workload);
    double shift = guide.shift(route.route);
    double charge = guide.charge(route.travel, workload + shift);
    double spread =
        guide.charge(route.travel + travel, workload + work + shift)
            - guide.charge(
                Math.max(0, route.travel - travel), Math.max(0, workload - work) + shift);
    return new Amount(charge, Math.abs(spread) + Tolerance.SHARE * Math.abs(charge) + travel)
        .plus(1, penalty(route.violation));
  }

  private Amount penalty(double violation) {
    return new Amount(penalty * violation, Tolerance.SHARE * penalty * (1 + violation));
  }

  /** Returns what the rules on the whole plan and the guide's plan charge cost. */
  private Amount wholePlan(Recount plan) {
    Amount sum = penalty(rules.planViolation(plan));
    for (Measured route : plan.all()) {
      if (plan.surplus(route.route) > 0) {
        sum = sum.plus(1, charge(route, plan.workload(route.route))).plus(-1, charge(route));
      }
    }
    double charge = rules.objective.planCharge(guide, plan);
    return sum.plus(1, new Amount(charge, Tolerance.SHARE * charge));
  }

  Amount cost(Recount plan) {
    Amount sum = wholePlan(plan);
    for (Measured route : plan.all()) {
      sum = sum.plus(1, charge(route));
    }
    return sum;
  }

  /** Returns the change in the routes' charges, leaving out rules on the whole plan. */
  Amount routePrice(Recount before, Recount after) {
    Amount sum = NOTHING;
    for (int route = 0; route < after.routes(); route++) {
      Measured now = after.get(route);
      if (now.barred >= 0) {
        return new Amount(Double.POSITIVE_INFINITY, 0);
      } else if (!now.equals(before.get(route))) {
        sum = sum.plus(1, charge(now)).plus(-1, charge(before.get(route)));
      }
    }
    return sum;
  }

  Amount price(Recount before, Recount after) {
    return routePrice(before, after).plus(1, wholePlan(after)).plus(-1, wholePlan(before));
  }
}
