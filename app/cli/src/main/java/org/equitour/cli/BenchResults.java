package org.equitour.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.csv.CSVFormat;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Status;

/** The results of a benchmark: lines to print as they come, a summary, and a CSV table. */
final class BenchResults {
  private record Result(Suite.Instance instance, Plan plan, OptionalDouble figure) {
    /** The share by which the value, or the bound, exceeds the reference. */
    OptionalDouble above() {
      return figure.stream().map(value -> value / instance.bestKnown() - 1).findFirst();
    }
  }

  private static final List<String> TITLES =
      List.of(
          "Instance",
          "Seed",
          "Best known",
          "Value",
          "Above",
          "Bound",
          "Status",
          "Seconds",
          "Iterations");

  private final List<Result> results = new ArrayList<>();
  private final Table layout = new Table("lrrrrrlrr").add(TITLES);

  private final boolean bounds;

  BenchResults(List<Suite.Instance> instances, boolean bounds) {
    this.bounds = bounds;
    String wide = "1234567.89";
    layout.add("", "", wide, wide, "100.00%", wide, "infeasible");
    instances.forEach(instance -> layout.add(instance.name()));
  }

  String header() {
    return layout.line(TITLES);
  }

  /** Keeps a result, and returns its line. */
  String add(Suite.Instance instance, Plan plan) {
    Result result = new Result(instance, plan, bounds ? plan.bound() : plan.value());
    results.add(result);
    return layout.line(
        List.of(
            Text.printable(instance.name()),
            String.valueOf(plan.run().seed()),
            Text.number(instance.bestKnown()),
            Text.number(plan.value()),
            result.above().isPresent() ? Text.percent(result.above().getAsDouble()) : "-",
            Text.number(plan.bound()),
            Text.name(plan.status()),
            Text.fixed(plan.run().seconds(), 2),
            String.valueOf(plan.run().iterations())));
  }

  /** Returns the highest exit status of any run. */
  int status() {
    return results.stream()
        .mapToInt(r -> r.figure().isPresent() ? Exit.OK : Exit.of(r.plan().status()))
        .max()
        .orElse(Exit.OK);
  }

  String summary() {
    List<Result> valid = results.stream().filter(r -> r.above().isPresent()).toList();
    List<String> lines = new ArrayList<>();
    if (!valid.isEmpty()) {
      Result worst =
          Collections.max(
              valid, Comparator.comparing(r -> (bounds ? -1 : 1) * r.above().getAsDouble()));
      double mean = valid.stream().mapToDouble(r -> r.above().getAsDouble()).sum() / valid.size();
      lines.add(
          "Above best known, over %s: mean %s, worst %s (%s)"
              .formatted(
                  Text.count(valid.size(), "run"),
                  Text.percent(mean),
                  Text.percent(worst.above().getAsDouble()),
                  worst.instance().name()));
    }
    if (!valid.isEmpty() && !bounds) {
      long reached =
          valid.stream().filter(r -> r.instance().reachedBy(r.figure().getAsDouble())).count();
      double seconds = results.stream().mapToDouble(r -> r.plan().run().seconds()).sum();
      lines.add(
          "At best known or better: %d of %s, which took %s s in all"
              .formatted(reached, Text.count(results.size(), "run"), Text.fixed(seconds, 1)));
    }
    long proven = results.stream().filter(r -> r.plan().status() == Status.OPTIMAL).count();
    if (results.stream().anyMatch(r -> r.plan().run().config().containsKey("exact"))) {
      lines.add("Proven optimal: %d of %s".formatted(proven, Text.count(results.size(), "run")));
    }
    if (valid.size() < results.size()) {
      lines.add(
          (bounds ? "Without a bound: " : "Without a valid plan: ")
              + Text.count(results.size() - valid.size(), "run"));
    }
    return String.join("\n", lines);
  }

  void writeCsv(OutputStream out) throws IOException {
    writeRow(
        out,
        "instance",
        "seed",
        "threads",
        "best_known",
        "value",
        "percent_above",
        "bound",
        "status",
        "seconds",
        "iterations");
    for (Result result : results) {
      Plan plan = result.plan();
      writeRow(
          out,
          result.instance().name(),
          plan.run().seed(),
          plan.run().threads(),
          result.instance().bestKnown(),
          cell(plan.value(), 1),
          cell(result.above(), 100),
          cell(plan.bound(), 1),
          Text.name(plan.status()),
          plan.run().seconds(),
          plan.run().iterations());
    }
  }

  private static void writeRow(OutputStream out, Object... cells) throws IOException {
    out.write((CSVFormat.DEFAULT.format(cells) + "\n").getBytes(StandardCharsets.UTF_8));
  }

  private static String cell(OptionalDouble number, double factor) {
    return number.isPresent() ? String.valueOf(factor * number.getAsDouble()) : "";
  }
}
