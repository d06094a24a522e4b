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
import picocli.CommandLine.Option;

@Command(
    description = {
      "Show what fairness costs.",
      "Prints the plans from the cheapest to the fairest: each has a larger total and a smaller"
          + " longest workload than the one before. --output takes .json and .html."
          + " Ctrl-C gives the plans so far."
    })
final class TradeoffCommand extends PlanCommand {
  @Option(names = "--points", paramLabel = "N", description = "The most plans. Default: 15.")
  private int points = 15;

  @Mixin private RunOptions run = new RunOptions();
  @Mixin private SearchOptions search = new SearchOptions();

  @Override
  List<Path> otherInputs() {
    return run.files();
  }

  @Override
  Optional<Duration> timeLimit() {
    return run.timeLimit();
  }

  @Override
  Answer.Kind kind() {
    return Answer.Kind.TRADEOFF;
  }

  @Override
  List<Plan> plans(Equitour engine, Problem problem, Context context) {
    if (objective().filter(name -> !name.equals("min-max")).isPresent()) {
      throw new InputException(
          "tradeoff compares the total with the longest workload; leave out --objective");
    }
    SolveOptions given = search.applyTo(run.options()).fewestVehicles(fewestVehicles());
    SolveOptions options = context.watched(given, context.started());
    return context.signal().awaitAll(() -> engine.startTradeoff(problem, options, points));
  }
}
