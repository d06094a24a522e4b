package org.equitour.cli;

import java.nio.file.Path;
import java.util.List;
import org.equitour.api.model.Assignment;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Problem;
import org.equitour.api.model.Status;
import org.equitour.engine.Equitour;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Check and score a given plan.",
      "Give the options that describe the problem, as for solve. Every fault is listed."
    })
@SuppressWarnings("NullAway.Init") // picocli sets the required file.
final class EvaluateCommand extends PlanCommand {
  @Parameters(
      index = "1",
      paramLabel = "PLAN",
      description = "The routes: .json, .csv, .geojson, .sol or .tour.")
  private Path routes;

  @Override
  List<Path> otherInputs() {
    return List.of(routes);
  }

  @Override
  List<Plan> plans(Equitour engine, Problem problem, Context context) {
    List<Assignment> given = engine.readPlan(routes, problem);
    int last =
        given.stream()
            .mapToInt(route -> problem.fleet().indexOf(route.vehicle()))
            .reduce(0, Math::max);
    boolean shrink = fewestVehicles() && !problem.fleet().restricted();
    return List.of(engine.evaluate(shrink ? problem.withFirstVehicles(last + 1) : problem, given));
  }

  @Override
  String failure(Status status) {
    return routes + " is not a valid plan";
  }
}
