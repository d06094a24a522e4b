package org.equitour.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.equitour.api.InputException;
import org.equitour.api.model.Problem;
import org.equitour.engine.Equitour;
import org.equitour.engine.SolveOptions;
import org.equitour.toolkit.text.Accents;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that start a search from an earlier plan. */
final class StartOptions {
  private static final Pattern FIRST_STOPS = Pattern.compile("(.+):(\\d{1,9})");

  @Option(
      names = "--start-from",
      paramLabel = "PLAN",
      description =
          "An earlier plan to improve. New stops are inserted, and those that are gone are dropped.")
  private @Nullable Path plan;

  @Option(
      names = "--lock",
      paramLabel = "VEHICLE[:N]",
      description = "Keep a route of that plan as it is, or only its first N stops. Repeatable.")
  private List<String> locks = new ArrayList<>();

  Optional<Path> file() {
    return Optional.ofNullable(plan);
  }

  boolean locked() {
    return !locks.isEmpty();
  }

  SolveOptions applyTo(SolveOptions base, Equitour engine, Problem problem) {
    if (plan == null) {
      if (!locks.isEmpty()) {
        throw new InputException("--lock keeps part of an earlier plan; give it with --start-from");
      }
      return base;
    }
    SolveOptions options = base.startFrom(plan.toString(), engine.readPlan(plan, problem));
    for (String typed : locks) {
      String lock = Accents.joined(typed);
      Matcher first = FIRST_STOPS.matcher(lock);
      options =
          problem.fleet().indexOf(lock) < 0 && first.matches()
              ? options.lock(first.group(1), Integer.parseInt(first.group(2)))
              : options.lock(lock);
    }
    return options;
  }
}
