package org.equitour.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.equitour.api.model.Balance;
import org.equitour.api.model.DistanceRule;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Problem;
import org.equitour.api.model.Roads;
import org.equitour.api.model.Route;
import org.equitour.api.model.RunInfo;
import org.equitour.api.model.Status;
import org.equitour.api.model.Workload;

/** A plan for people to read: its routes, then its figures. */
final class PlanReport {
  /** About how many characters of a route's stops are shown. */
  private static final int STOPS_WIDTH = 60;

  /** More idle vehicles than this are only counted. */
  private static final int IDLE_ROWS = 3;

  private static final String ARROW = " > ";

  private final Problem problem;
  private final Plan plan;
  private final List<Route> rows;

  PlanReport(Problem problem, Plan plan) {
    this.problem = problem;
    this.plan = plan;
    List<Route> busy = plan.routes().stream().filter(route -> !route.stops().isEmpty()).toList();
    rows = plan.routes().size() - busy.size() > IDLE_ROWS ? busy : plan.routes();
  }

  @Override
  public String toString() {
    return plan.routes().isEmpty() ? figures().toString() : routes() + "\n\n" + figures();
  }

  private String routes() {
    List<List<String>> columns = new ArrayList<>();
    columns.add(column("Vehicle", Route::vehicle));
    columns.add(numbers("Stops", route -> route.stops().size()));
    if (problem.workload() != Workload.DISTANCE
        || plan.routes().stream().anyMatch(route -> route.workload() != route.distance())) {
      columns.add(numbers("Distance", Route::distance));
    }
    if (problem.workload() != Workload.LOAD && rows.stream().anyMatch(route -> route.load() > 0)) {
      columns.add(numbers("Load", Route::load));
    }
    if (rows.stream().anyMatch(route -> route.departure() > 0)) {
      columns.add(
          column("Leaves", route -> route.stops().isEmpty() ? "" : clock(route.departure())));
    }
    if (problem.travel().timed()) {
      columns.add(column("Time", route -> clock(route.duration().orElseThrow())));
    }
    columns.add(numbers("Workload", Route::workload));
    columns.add(column("Route", PlanReport::path));
    Table table = new Table("l" + "r".repeat(columns.size() - 2) + "l");
    for (int row = 0; row <= rows.size(); row++) {
      int index = row;
      table.add(columns.stream().map(column -> column.get(index)).toList());
    }
    boolean shortened = plan.routes().stream().anyMatch(r -> shown(r) < r.stops().size());
    int idle = plan.routes().size() - rows.size();
    return table
        + (idle > 0 ? "\n" + idle + " vehicles are idle." : "")
        + (shortened ? "\nLong routes are shortened; --output FILE has all stops." : "");
  }

  private List<String> column(String title, Function<Route, String> cell) {
    return Stream.concat(Stream.of(title), rows.stream().map(cell)).toList();
  }

  private List<String> numbers(String title, ToDoubleFunction<Route> value) {
    int decimals = Text.decimals(plan.routes().stream().mapToDouble(value).toArray());
    return column(title, route -> Text.fixed(value.applyAsDouble(route), decimals));
  }

  private static String clock(double seconds) {
    long whole = Math.round(seconds);
    return String.format(Locale.ROOT, "%d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60);
  }

  /** Returns how many of a route's first stops are listed. */
  private static int shown(Route route) {
    int count = 0;
    int width = 0;
    while (count < route.stops().size() && width < STOPS_WIDTH) {
      width += route.stops().get(count++).length() + ARROW.length();
    }
    return count + 1 >= route.stops().size() ? route.stops().size() : count;
  }

  private static String path(Route route) {
    if (route.stops().isEmpty()) {
      return "idle";
    }
    int shown = shown(route);
    List<String> names = new ArrayList<>(route.stops().subList(0, shown));
    if (shown < route.stops().size()) {
      names.add("(" + (route.stops().size() - shown) + " more)");
    }
    if (route.start() != null) {
      names.add(0, route.start());
    }
    if (route.end() != null) {
      names.add(route.end());
    }
    return String.join(ARROW, names);
  }

  private Table figures() {
    Table table = new Table("ll").add("Status", Text.name(plan.status()));
    boolean timed = problem.workload() == Workload.DURATION;
    table.add(
        "Objective",
        plan.objective() + " of " + Text.name(problem.workload()) + (timed ? " in seconds" : ""));
    plan.value().ifPresent(value -> table.add("Value", Text.number(value)));
    if (plan.status() != Status.INFEASIBLE) {
      table.add("Bound", plan.bound().isPresent() ? Text.number(plan.bound()) : "none");
    }
    plan.gap().ifPresent(gap -> table.add("Gap", Text.percent(gap)));
    if (plan.routes().size() > 1) {
      table.add("Workloads", balance(plan.balance().orElseThrow()));
    }
    Optional<Roads> roads = problem.travel().roads();
    String rule = problem.travel().rule().map(DistanceRule::label).orElse("matrix");
    table.add("Distance", roads.map(Roads::label).orElse(rule));
    roads.ifPresent(network -> table.add("Map data", network.credit()));
    return table.add("Run", run(plan.run()));
  }

  private static String balance(Balance balance) {
    return String.join(
        ", ",
        "longest " + Text.number(balance.longest()),
        "shortest " + Text.number(balance.shortest()),
        "total " + Text.number(balance.total()),
        "Gini " + Text.fixed(balance.gini(), 4));
  }

  private static String run(RunInfo run) {
    String seconds = Text.fixed(run.seconds(), 2) + " s";
    return run.iterations() == 0
        ? seconds
        : String.join(
            ", ",
            seconds,
            Text.count(run.iterations(), "iteration"),
            Text.count(run.threads(), "thread"),
            "seed " + run.seed());
  }
}
