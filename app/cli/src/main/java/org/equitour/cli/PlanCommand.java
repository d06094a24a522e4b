package org.equitour.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Problem;
import org.equitour.api.model.Status;
import org.equitour.engine.Equitour;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** A command that reads a problem and answers with a plan. */
@Command(
    footer =
        "%nC is a component, written NAME or NAME:key=value,key=value; 'equitour list' shows them all.")
abstract class PlanCommand extends Subcommand {
  @Mixin private ProblemOptions input = new ProblemOptions();
  @Mixin private EncodingOption encoding = new EncodingOption();
  @Mixin private OutputOptions output = new OutputOptions();

  @Override
  final int run(Context context) {
    Equitour engine = encoding.applyTo(context.engine());
    Deadline deadline =
        timeLimit().map(context.started()::plus).map(Deadline::new).orElse(Deadline.NONE);
    Problem problem = input.read(engine, context.console(), deadline);
    List<Path> inputs = new ArrayList<>(input.files());
    inputs.addAll(otherInputs());
    Answer answer = output.prepare(engine, problem, inputs, kind());
    // An import of roads could use up all of the default minute.
    boolean afresh = timeLimit().isEmpty() && problem.travel().roads().isPresent();
    List<Plan> plans = plans(engine, problem, afresh ? context.restarted() : context);
    Plan plan = plans.get(0);
    int status =
        plan.status() == Status.UNKNOWN && kind() == Answer.Kind.BOUND
            ? Exit.OK
            : Exit.of(plan.status());
    if (status != Exit.OK) {
      Answer.explain(failure(plan.status()), plan, context.console());
    }
    return answer.deliver(plans, status, context.console());
  }

  /** Returns the files that are read besides the problem's. */
  abstract List<Path> otherInputs();

  /** Returns one plan, unless the answer is a trade-off. */
  abstract List<Plan> plans(Equitour engine, Problem problem, Context context);

  final boolean fewestVehicles() {
    return input.fewestVehicles();
  }

  /** Returns the time limit, if the user gave one. */
  Optional<Duration> timeLimit() {
    return Optional.empty();
  }

  final Optional<String> objective() {
    return input.objective();
  }

  Answer.Kind kind() {
    return Answer.Kind.ROUTES;
  }

  /** Returns the line above the reasons for a failure. */
  String failure(Status status) {
    return status == Status.INFEASIBLE
        ? "the problem is infeasible"
        : "no valid plan was found, though one may exist; try %s. In the best attempt"
            .formatted(remedy());
  }

  /** Returns what may help if no valid plan was found. */
  String remedy() {
    return "a longer --time-limit";
  }
}
