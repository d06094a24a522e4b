package org.equitour.engine;

import java.util.List;
import org.equitour.api.InputException;
import org.equitour.api.io.PlanWriter;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Problem;

/** A format that is known to hold the plans of one problem. */
public final class PlanFormat {
  private final PlanWriter writer;
  private final Problem problem;

  PlanFormat(PlanWriter writer, Problem problem) {
    this.writer = writer;
    this.problem = problem;
  }

  /** Returns whether it can hold an answer without routes, such as a bound or "infeasible". */
  public boolean writesWithoutRoutes() {
    return writer.writesWithoutRoutes();
  }

  /** Returns a plan in this format, to write to a stream or an {@link OutputFile}. */
  public OutputFile.Content of(Plan plan) {
    if (plan.routes().isEmpty() && !writesWithoutRoutes()) {
      throw new InputException("the plan has no routes, which this format needs; write JSON");
    }
    return out -> writer.write(problem, plan, out);
  }

  /** Returns whether it can hold the several plans of a trade-off. */
  public boolean writesTradeoffs() {
    return writer.writesTradeoffs();
  }

  /** Returns the plans of {@link Equitour#tradeoff} in this format. */
  public OutputFile.Content ofTradeoff(List<Plan> plans) {
    if (!writesTradeoffs()) {
      throw new InputException("this format holds one plan, and no trade-off; write JSON or HTML");
    }
    return out -> writer.writeTradeoff(problem, plans, out);
  }
}
