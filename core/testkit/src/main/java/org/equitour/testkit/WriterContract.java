package org.equitour.testkit;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.equitour.api.InputException;
import org.equitour.api.io.PlanReader;
import org.equitour.api.io.PlanWriter;
import org.equitour.api.model.Assignment;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Problem;
import org.equitour.api.model.RunInfo;
import org.equitour.api.model.Status;
import org.equitour.engine.internal.audit.Finding;
import org.equitour.engine.internal.check.PlanChecker;
import org.equitour.engine.internal.check.Verdict;
import org.equitour.engine.internal.wiring.Assembly;

/** What a {@link PlanWriter} promises. */
final class WriterContract {
  private WriterContract() {}

  static List<Clause> clauses(Subject subject) {
    PlanWriter writer = subject.build(PlanWriter.class, subject.component());
    List<Clause> clauses = new ArrayList<>();
    clauses.add(
        new Clause(
            "writes every plan that it does not refuse, alike in any locale, and leaves the stream open",
            () -> eachPlan(subject, writer, (problem, plan) -> writeAll(writer, problem, plan))));
    subject
        .namesake(PlanReader.class)
        .ifPresent(reader -> clauses.add(roundTrip(subject, writer, reader)));
    return clauses;
  }

  static Clause roundTrip(Subject subject, PlanWriter writer, PlanReader reader) {
    return new Clause(
        "reads back the routes that are written",
        () ->
            eachPlan(subject, writer, (problem, plan) -> readBack(writer, reader, problem, plan)));
  }

  private static void readBack(PlanWriter writer, PlanReader reader, Problem problem, Plan plan) {
    Sample file = new Sample(written(writer, problem, plan));
    if (!reader.recognises(file)) {
      throw new Finding("does not get back a plan, as it is not recognised").with("file", file);
    }
    List<Assignment> read;
    try {
      read = reader.read(file, problem);
    } catch (InputException e) {
      throw new Finding("does not get back a plan: " + e.getMessage()).with("file", file);
    }
    Set<Assignment> driven =
        plan.routes().stream()
            .filter(route -> !route.stops().isEmpty())
            .map(route -> new Assignment(route.vehicle(), route.stops()))
            .collect(Collectors.toSet());
    List<Assignment> busy = read.stream().filter(route -> !route.stops().isEmpty()).toList();
    if (busy.size() != driven.size() || !busy.containsAll(driven)) {
      throw new Finding("gets back other routes than were written")
          .with("written", driven)
          .with("read", busy);
    }
  }

  private static void writeAll(PlanWriter writer, Problem problem, Plan plan) {
    String text = written(writer, problem, plan);
    Locale usual = Locale.getDefault(Locale.Category.FORMAT);
    try {
      Locale.setDefault(
          Locale.Category.FORMAT,
          Locale.forLanguageTag(usual.getLanguage().equals("de") ? "en" : "de"));
      if (!text.equals(written(writer, problem, plan))) {
        throw new Finding("writes one plan in two ways; format numbers with Locale.ROOT")
            .with("first", new Sample(text))
            .with("second", new Sample(written(writer, problem, plan)));
      }
    } finally {
      Locale.setDefault(Locale.Category.FORMAT, usual);
    }
    if (writer.writesWithoutRoutes()) {
      written(writer, problem, plan(problem, Status.UNKNOWN, Verdict.without(List.of("no time"))));
    }
  }

  /** Returns what a writer makes of a plan. */
  static String written(PlanWriter writer, Problem problem, Plan plan) {
    ByteArrayOutputStream out =
        new ByteArrayOutputStream() {
          @Override
          public void close() {
            throw new Finding("closes the stream, which may be standard output");
          }
        };
    try {
      writer.write(problem, plan, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (out.size() == 0) {
      throw new Finding("writes nothing; flush any buffer");
    }
    return out.toString(StandardCharsets.UTF_8);
  }

  /** Runs a check on valid plans of random problems that the writer does not refuse. */
  static void eachPlan(Subject subject, PlanWriter writer, BiConsumer<Problem, Plan> check) {
    new Trials(subject)
        .each(
            36,
            6,
            "has no plan that it accepts",
            trial -> {
              Problem problem = trial.network().problem();
              Optional<Plan> plan =
                  writer.refusal(problem).isEmpty() ? validPlan(trial) : Optional.empty();
              plan.ifPresent(valid -> check.accept(problem, valid));
              return plan.isPresent();
            });
  }

  private static Optional<Plan> validPlan(Trial trial) {
    Assembly parts = trial.assembly();
    PlanChecker checker = new PlanChecker(parts.network(), parts.variants(), parts.objective());
    SplittableRandom random = new SplittableRandom(trial.seed());
    return Stream.generate(() -> checker.check(trial.deal(random, 1)))
        .limit(20)
        .filter(verdict -> verdict.value().isPresent())
        .findFirst()
        .map(verdict -> plan(parts.network().problem(), Status.FEASIBLE, verdict));
  }

  static Plan plan(Problem problem, Status status, Verdict verdict) {
    OptionalDouble bound =
        problem.places().size() % 2 == 0 ? OptionalDouble.of(0) : OptionalDouble.empty();
    RunInfo run = new RunInfo(1, 2, 0.25, 100, Map.of("bounds", List.of("round-trip")));
    return new Plan(
        status,
        problem.objective(),
        verdict.value(),
        bound,
        verdict.routes(),
        verdict.faults(),
        run);
  }
}
