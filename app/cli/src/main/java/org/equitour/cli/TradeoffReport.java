package org.equitour.cli;

import java.util.List;
import java.util.function.DoubleFunction;
import org.equitour.api.model.Balance;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Problem;
import org.equitour.api.model.Workload;

/** The plans of a trade-off for people to read, one to a line and the cheapest first. */
final class TradeoffReport {
  private TradeoffReport() {}

  static String of(Problem problem, List<Plan> plans) {
    Workload workload = problem.workload();
    Workload paid = workload.includesTravel() ? workload : Workload.DISTANCE;
    double[] costs = plans.stream().mapToDouble(plan -> workload.cost(plan.routes())).toArray();
    List<Balance> balances = plans.stream().map(plan -> plan.balance().orElseThrow()).toList();
    DoubleFunction<String> cost = PlanReport.unit(problem, paid, costs);
    DoubleFunction<String> work =
        PlanReport.unit(
            problem, workload, balances.stream().mapToDouble(Balance::longest).toArray());
    Table table = new Table("rrrrrrrr");
    table.add("Plan", "Total", "More by", "Longest", "Less by", "Shortest", "Gini", "Vehicles");
    for (int i = 0; i < plans.size(); i++) {
      Balance balance = balances.get(i);
      table.add(
          String.valueOf(i + 1),
          cost.apply(costs[i]),
          change(costs[0], costs[i]),
          work.apply(balance.longest()),
          change(balances.get(0).longest(), balance.longest()),
          work.apply(balance.shortest()),
          Text.fixed(balance.gini(), 4),
          String.valueOf(
              plans.get(i).routes().stream().filter(route -> !route.stops().isEmpty()).count()));
    }
    Plan fairest = plans.get(plans.size() - 1);
    Table figures = new Table("ll");
    figures.add(
        "Compared",
        "total " + Text.name(paid) + " with the largest " + Text.name(workload) + " of a route");
    fairest
        .bound()
        .ifPresent(
            bound -> figures.add("Bound", "no plan's longest is below " + work.apply(bound)));
    figures.add("Distance", PlanReport.costs(problem)).add("Run", PlanReport.run(fairest.run()));
    return table
        + (plans.size() == 1
            ? "\nThe cheapest plan found is also the fairest; a longer run may find others."
            : "")
        + "\n--output FILE.html or FILE.json has the routes of each plan.\n\n"
        + figures;
  }

  private static String change(double from, double to) {
    return from > 0 ? Text.percent(Math.abs(to / from - 1)) : "-";
  }
}
