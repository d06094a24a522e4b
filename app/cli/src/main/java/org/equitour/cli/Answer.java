package org.equitour.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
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
   * Writes and prints. After a failure no file that exists is replaced.
   *
   * @return the given exit status
   */
  int deliver(Plan plan, int status, Console console) {
    List<Runnable> outputs = new ArrayList<>();
    files.forEach(
        (file, format) -> {
          if (status == Exit.OK || (format.writesWithoutRoutes() && !file.exists())) {
            outputs.add(() -> file.write(format.of(plan)));
          } else if (file.exists()) {
            console.warn(file + " is left as it was, and is not from this run");
          }
        });
    // Last, as a pager may hold it up.
    outputs.add(() -> show(plan, console));
    runAll(outputs, console);
    return status;
  }

  private void show(Plan plan, Console console) {
    if (piped == null) {
      console.print(new PlanReport(problem, plan).toString());
    } else {
      pipe(piped.of(plan), console.rawOut());
    }
  }

  /**
   * One output that fails must not cost the others: Ctrl-C also ends the reader of a pipe. Throws
   * the first failure, and prints any further ones.
   */
  private static void runAll(List<Runnable> outputs, Console console) {
    Throwable first = null;
    for (Runnable output : outputs) {
      try {
        output.run();
      } catch (RuntimeException | Error e) {
        if (first == null) {
          first = e;
        } else {
          console.error("error: " + (e instanceof InputException ? e.getMessage() : e));
        }
      }
    }
    if (first instanceof Error error) {
      throw error;
    } else if (first instanceof RuntimeException failure) {
      throw failure;
    }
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
