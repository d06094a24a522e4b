package org.equitour.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.equitour.api.io.PlanWriter;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Problem;

/** Loaded at every start, so it holds nothing and leaves all the work to {@link Page}. */
final class HtmlWriter implements PlanWriter {
  @Override
  public boolean writesWithoutRoutes() {
    return true;
  }

  @Override
  public void write(Problem problem, Plan plan, OutputStream out) throws IOException {
    Page.write(problem, plan, out);
  }

  @Override
  public boolean writesTradeoffs() {
    return true;
  }

  @Override
  public void writeTradeoff(Problem problem, List<Plan> plans, OutputStream out)
      throws IOException {
    if (plans.get(0).routes().isEmpty()) {
      Page.write(problem, plans.get(0), out);
    } else {
      Page.writeTradeoff(problem, plans, out);
    }
  }
}
