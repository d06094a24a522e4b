package org.equitour.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.equitour.api.InputException;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Problem;
import org.equitour.engine.Equitour;
import org.equitour.engine.SolveOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Prove a value that no plan can beat, without planning routes.")
final class BoundCommand extends PlanCommand {
  @Mixin private RunOptions run = new RunOptions();

  @Override
  List<Path> otherInputs() {
    return run.files();
  }

  @Override
  Answer.Kind kind() {
    return Answer.Kind.BOUND;
  }

  @Override
  Optional<Duration> timeLimit() {
    return run.timeLimit();
  }

  @Override
  List<Plan> plans(Equitour engine, Problem problem, Context context) {
    if (fewestVehicles()) {
      throw new InputException(
          "only solve can choose the number of vehicles; give --vehicles a number");
    }
    SolveOptions options = context.watched(run.options(), context.started());
    return context.signal().awaitAll(() -> engine.startBound(problem, options));
  }
}
