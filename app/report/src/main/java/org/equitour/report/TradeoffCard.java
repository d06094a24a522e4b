package org.equitour.report;

import java.io.IOException;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.equitour.api.model.Workload;

/** Cost against the largest workload, as a plot and as a table. Either chooses the plan to show. */
final class TradeoffCard {
  private static final int WIDTH = 640;
  private static final int HEIGHT = 230;
  private static final int LEFT = 84;
  private static final int RIGHT = WIDTH - 40;
  private static final int TOP = 28;
  private static final int BOTTOM = HEIGHT - 42;

  private final List<Report> plans;
  private final Html html;
  private final Workload workload;
  private final Unit costUnit;
  private final Unit workUnit;
  private final String costName;
  private final String longestName;

  /** Takes valid plans, the cheapest first. */
  TradeoffCard(List<Report> plans, Html html) {
    this.plans = plans;
    this.html = html;
    Report fairest = plans.get(plans.size() - 1);
    workload = fairest.problem.workload();
    workUnit = fairest.workload;
    costUnit = workload.includesTravel() ? workUnit : fairest.distance;
    costName = "Total " + (workload.includesTravel() ? Headline.workload(fairest) : "distance");
    longestName = Headline.extreme(fairest);
  }

  private double cost(Report report) {
    return workload.cost(report.plan.routes());
  }

  private static double longest(Report report) {
    return report.plan.balance().orElseThrow().longest();
  }

  void write() throws IOException {
    html.open("section", "id", "tradeoff", "class", "card").open("div");
    html.element("h1", "What fairness costs");
    plot();
    html.close().open("div");
    table();
    html.element(
        "p",
        plans.size() == 1
            ? "The cheapest plan found is also the fairest."
            : "Choose a point or a row to see its routes. Arrow keys, Home and End move.",
        "class",
        "scripted");
    html.open("noscript").element("p", "The routes of a plan need JavaScript.").close();
    html.close().close();
  }

  private void plot() throws IOException {
    Axis x = axis(this::cost, LEFT, RIGHT);
    Axis y = axis(TradeoffCard::longest, BOTTOM, TOP);
    html.open(
        "svg",
        "class",
        "chart",
        "viewBox",
        "0 0 " + WIDTH + " " + HEIGHT,
        "role",
        "radiogroup",
        "aria-label",
        "The plans, from the cheapest to the fairest");
    for (double tick : y.ticks()) {
      html.element("path", "", "class", "rule", "d", "M" + LEFT + " " + y.at(tick) + "H" + RIGHT);
    }
    for (double tick : y.ticksApart(workUnit)) {
      html.element("text", workUnit.of(tick), "class", "left", "x", LEFT - 12, "y", y.at(tick));
    }
    for (double tick : x.ticksApart(costUnit)) {
      html.element("text", costUnit.of(tick), "class", "below", "x", x.at(tick), "y", BOTTOM + 16);
    }
    html.element("text", longestName, "class", "title", "x", 0, "y", 9);
    html.element(
        "text", costName, "class", "title below", "x", (LEFT + RIGHT) / 2, "y", HEIGHT - 8);
    // Steps, as nothing is known to lie between two plans.
    StringBuilder steps = new StringBuilder();
    for (Report plan : plans) {
      boolean first = steps.isEmpty();
      steps.append(first ? "M" : "H").append(x.at(cost(plan)));
      steps.append(first ? " " : "V").append(y.at(longest(plan)));
    }
    html.element("path", "", "class", "front", "d", steps);
    for (int index = 0; index < plans.size(); index++) {
      Report plan = plans.get(index);
      html.open(
          "circle",
          "role",
          "radio",
          "aria-checked",
          false,
          "cx",
          x.at(cost(plan)),
          "cy",
          y.at(longest(plan)),
          "r",
          5);
      html.element("title", describe(index)).close();
    }
    html.close();
  }

  private Axis axis(ToDoubleFunction<Report> measure, double from, double to) {
    double one = measure.applyAsDouble(plans.get(0));
    double other = measure.applyAsDouble(plans.get(plans.size() - 1));
    double unit = workload == Workload.DURATION ? 60 : 1;
    return Axis.covering(Math.min(one, other), Math.max(one, other), unit, from, to);
  }

  private String describe(int index) {
    Report plan = plans.get(index);
    return "Plan %d. %s: %s. %s: %s."
        .formatted(
            index + 1, costName, costUnit.of(cost(plan)), longestName, workUnit.of(longest(plan)));
  }

  private void table() throws IOException {
    html.open("div", "class", "scroll").open("table").open("thead").open("tr");
    html.element("th", "Plan");
    for (String title : List.of(costName, "More by", longestName, "Less by", "Gini", "Vehicles")) {
      html.element("th", title, "class", "number");
    }
    html.close().close().open("tbody");
    Report cheapest = plans.get(0);
    for (int index = 0; index < plans.size(); index++) {
      Report plan = plans.get(index);
      html.open("tr").element("th", String.valueOf(index + 1), "scope", "row");
      for (String cell :
          List.of(
              costUnit.of(cost(plan)),
              change(cost(cheapest), cost(plan)),
              workUnit.of(longest(plan)),
              change(longest(cheapest), longest(plan)),
              Unit.fixed(plan.plan.balance().orElseThrow().gini(), 3),
              Unit.fixed(plan.driven.size(), 0))) {
        html.element("td", cell, "class", "number");
      }
      html.close();
    }
    html.close().close().close();
  }

  private static String change(double from, double to) {
    return from > 0 ? Unit.percent(Math.abs(to / from - 1)) : "–";
  }
}
