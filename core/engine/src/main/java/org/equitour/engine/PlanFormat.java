package org.equitour.engine;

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
}
