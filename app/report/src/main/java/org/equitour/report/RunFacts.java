package org.equitour.report;

import java.io.IOException;
import java.util.Optional;
import org.equitour.api.model.Balance;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Problem;
import org.equitour.api.model.Roads;
import org.equitour.api.model.RunInfo;

/** What someone needs to check the plan, or to make it again. */
final class RunFacts {
  private RunFacts() {}

  static void write(Report report, Html html) throws IOException {
    Problem problem = report.problem;
    Plan plan = report.plan;
    html.open("section", "id", "run", "class", "card").element("h2", "Details").open("dl");
    html.fact("Objective", problem.objective() + " of " + Headline.workload(report));
    if (plan.value().isPresent()) {
      html.fact("Value", Unit.exact(plan.value().getAsDouble()));
    }
    if (plan.bound().isPresent()) {
      html.fact("Lower bound", Unit.exact(plan.bound().getAsDouble()));
    }
    if (plan.routes().size() > 1) {
      Balance balance = plan.balance().orElseThrow();
      html.fact("Gini", Unit.fixed(balance.gini(), 4) + " (0 is even, 1 is all on one route)");
    }
    if (!problem.variants().isEmpty()) {
      html.fact("Rules", String.join(", ", problem.variants()));
    }
    html.fact("Distances", report.costs());
    if (report.problem.travel().inMetres() && problem.travel().speed().isPresent()) {
      html.fact("Speed", Unit.fixed(3.6 * problem.travel().speed().getAsDouble(), 1) + " km/h");
    }
    Optional<Roads> roads = problem.travel().roads();
    if (roads.isPresent()) {
      html.fact("Road data", roads.get().credit());
    }
    html.fact("Run", run(plan.run())).close().close();
  }

  private static String run(RunInfo run) {
    String time = "Equitour, " + Unit.fixed(run.seconds(), 1) + " s";
    return run.iterations() == 0
        ? time
        : "%s, %s on %s, seed %s"
            .formatted(
                time,
                Unit.count(run.iterations(), "iteration"),
                Unit.count(run.threads(), "thread"),
                run.seed());
  }
}
