package org.equitour.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import org.equitour.api.InputException;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Problem;
import org.equitour.engine.OutputFile;
import org.equitour.engine.PlanFormat;
import org.jspecify.annotations.Nullable;

/** Delivers a plan to the console and to outputs that have been checked. */
final class Answer {
  private static final int REASONS_SHOWN = 30;

  private final Problem problem;
  private final @Nullable PlanFormat piped;
  private final Map<OutputFile, PlanFormat> files;

  /** Takes the format for standard output, or null for the table, and that of each file. */
  Answer(Problem problem, @Nullable PlanFormat piped, Map<OutputFile, PlanFormat> files) {
    this.problem = problem;
    this.piped = piped;
    this.files = files;
  }

  /**
   * Prints and writes. After a failure no file that exists is replaced.
   *
   * @return the given exit status
   */
  int deliver(Plan plan, int status, Console console) {
    if (piped == null) {
      console.print(new PlanReport(problem, plan).toString());
    } else {
      pipe(piped.of(plan), console.rawOut());
    }
    files.forEach(
        (file, format) -> {
          if (status == Exit.OK || (format.writesWithoutRoutes() && !file.exists())) {
            file.write(format.of(plan));
          }
        });
    return status;
  }

  private static void pipe(OutputFile.Content content, PrintStream out) {
    try {
      content.writeTo(out);
      if (out.checkError()) {
        throw new IOException("it is closed or full");
      }
    } catch (IOException e) {
      throw new InputException("cannot write to standard output: " + e.getMessage(), e);
    }
  }

  /** Says on standard error why there is no valid plan. */
  static void explain(String headline, Plan plan, Console console) {
    List<String> reasons = plan.reasons();
    console.error(headline + ":");
    reasons.stream()
        .limit(REASONS_SHOWN)
        .forEach(reason -> console.error("  " + Text.printable(reason)));
    if (reasons.size() > REASONS_SHOWN) {
      console.error(
          "  and %d more; --output - lists all".formatted(reasons.size() - REASONS_SHOWN));
    }
  }
}
