package org.equitour.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.equitour.api.InputException;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.engine.Equitour;
import org.equitour.engine.OutputFile;
import org.equitour.engine.Progress;
import org.equitour.engine.SolveOptions;
import org.equitour.engine.Solving;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Solve a table of instances, and compare with reference values.",
      "Instances run one at a time, each with the whole time limit, counted from before it is read."
          + " Values are recomputed from the routes. The solver never sees the reference."
    })
@SuppressWarnings("NullAway.Init") // picocli sets the required suite.
final class BenchCommand extends Subcommand {
  @Parameters(
      paramLabel = "SUITE",
      description =
          "A built-in suite, such as panel, cvrp or tsplib-small, or a CSV file with the columns instance,file,best_known and optionally vehicles,fleet,min_stops,objective,distance,tolerance.")
  private Path suite;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The folder that the files are relative to. Default: the suite's, or this one.")
  private @Nullable Path data;

  @Option(names = "--only", paramLabel = "NAME", split = ",", description = "Only these instances.")
  private List<String> only = new ArrayList<>();

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "Runs of each instance, with seeds counting up from --seed. Default: 1.")
  private int runs = 1;

  @Option(
      names = "--objective",
      paramLabel = "C",
      description = "The objective of the rows that name none.")
  private @Nullable String objective;

  @Option(
      names = "--until-best",
      description =
          "End a run from outside once it reaches the reference, to measure the time to it.")
  private boolean untilBest;

  @Option(names = "--bound", description = "Compare lower bounds instead, and plan no routes.")
  private boolean bound;

  @Option(names = "--output", paramLabel = "FILE.csv", description = "Write a row for each run.")
  private @Nullable Path output;

  @Mixin private RunOptions run = new RunOptions();
  @Mixin private SearchOptions search = new SearchOptions();

  @Override
  int run(Context context) {
    Equitour engine = context.engine();
    SolveOptions options = search.applyTo(run.options());
    List<Suite.Instance> instances = select(Suite.read(suite, data, engine));
    check(instances);
    // A mistyped rule shows before the first run.
    instances.forEach(instance -> instance.distance().ifPresent(engine::distanceRule));
    Optional<OutputFile> csv = Optional.ofNullable(output).map(file -> prepare(file, instances));
    BenchResults results = new BenchResults(instances, bound);
    context.console().print(results.header());
    for (Suite.Instance instance : instances) {
      for (int i = 0; i < runs && !context.signal().requested(); i++) {
        SolveOptions own = context.watched(options.seed(run.seed() + i), Instant.now());
        Problem problem = read(instance, engine);
        Plan plan = context.signal().await(() -> start(engine, problem, own, instance));
        // A run that was cut short would distort the mean.
        if (!context.signal().requested()) {
          context.console().print(results.add(instance, plan));
        }
      }
    }
    context.console().print("\n" + results.summary());
    csv.filter(file -> results.status() == Exit.OK || !file.exists())
        .ifPresent(file -> file.write(results::writeCsv));
    return results.status();
  }

  private Solving start(
      Equitour engine, Problem problem, SolveOptions options, Suite.Instance instance) {
    if (bound) {
      return engine.startBound(problem, options);
    } else if (!untilBest) {
      return engine.startSolve(problem, options);
    }
    CompletableFuture<Solving> solving = new CompletableFuture<>();
    Consumer<Progress> stopper =
        progress -> {
          if (progress.best().stream().anyMatch(instance::reachedBy)) {
            solving.join().stop();
          }
        };
    solving.complete(engine.startSolve(problem, options.listener(stopper)));
    return solving.join();
  }

  private List<Suite.Instance> select(List<Suite.Instance> all) {
    List<String> names = all.stream().map(Suite.Instance::name).toList();
    for (String name : only) {
      if (!names.contains(name)) {
        throw new InputException(
            "%s has no instance '%s'; choose from %s"
                .formatted(suite, name, String.join(", ", names)));
      }
    }
    return all.stream().filter(row -> only.isEmpty() || only.contains(row.name())).toList();
  }

  private void check(List<Suite.Instance> instances) {
    if (runs < 1) {
      throw new InputException("--runs is " + runs + "; give 1 or more");
    } else if (bound && (untilBest || search.given())) {
      throw new InputException(
          "--bound runs no search; leave out --until-best, --iterations, --gap, --exact and --check");
    } else if (objective != null && instances.stream().allMatch(i -> i.objective().isPresent())) {
      throw new InputException("every row names its objective, so --objective has no effect");
    }
    for (Suite.Instance instance : instances) {
      if (!Files.exists(instance.file())) {
        throw new InputException(
            instance.file() + ": there is no such file; give the instances' folder with --data");
      }
    }
  }

  private OutputFile prepare(Path file, List<Suite.Instance> instances) {
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".csv")) {
      throw new InputException(file + ": bench writes a table; give a name that ends in .csv");
    }
    List<Path> inputs = new ArrayList<>(run.files());
    Suite.file(suite).ifPresent(inputs::add);
    instances.forEach(instance -> inputs.add(instance.file()));
    return OutputFile.at(file, inputs);
  }

  private Problem read(Suite.Instance instance, Equitour engine) {
    ProblemBuilder problem = engine.read(instance.file());
    instance.vehicles().ifPresent(count -> FleetOptions.resize(problem, count));
    if (!instance.fleet().isEmpty()) {
      problem.fleet(instance.fleet());
    }
    instance.minStops().ifPresent(problem::minStops);
    instance.objective().or(() -> Optional.ofNullable(objective)).ifPresent(problem::objective);
    instance.distance().map(engine::distanceRule).ifPresent(problem::distanceRule);
    return ProblemOptions.build(problem, instance.file());
  }
}
