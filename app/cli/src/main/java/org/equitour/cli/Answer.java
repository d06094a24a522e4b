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

  private final Kind kind;
  private final Problem problem;
  private final @Nullable PlanFormat piped;
  private final Map<OutputFile, PlanFormat> files;

  /** What a command answers with. */
  enum Kind {
    ROUTES,
    BOUND,
    TRADEOFF
  }

  /** Takes the format for standard output, or null for the table, and that of each file. */
  Answer(
      Kind kind, Problem problem, @Nullable PlanFormat piped, Map<OutputFile, PlanFormat> files) {
    this.kind = kind;
    this.problem = problem;
    this.piped = piped;
    this.files = files;
  }

  /**
   * Writes and prints. After a failure no file that exists is replaced.
   *
   * @return the given exit status
   */
  int deliver(List<Plan> plans, int status, Console console) {
    List<Runnable> outputs = new ArrayList<>();
    files.forEach(
        (file, format) -> {
          if (status == Exit.OK || (format.writesWithoutRoutes() && !file.exists())) {
            outputs.add(() -> file.write(content(format, plans)));
          } else if (file.exists()) {
            console.warn(file + " is left as it was, and is not from this run");
          }
        });
    // Last, as a pager may hold it up.
    outputs.add(() -> show(plans, console));
    runAll(outputs, console);
    return status;
  }

  private OutputFile.Content content(PlanFormat format, List<Plan> plans) {
    return kind == Kind.TRADEOFF ? format.ofTradeoff(plans) : format.of(plans.get(0));
  }

  private void show(List<Plan> plans, Console console) {
    if (piped != null) {
      pipe(content(piped, plans), console.rawOut());
    } else if (kind == Kind.TRADEOFF && !plans.get(0).routes().isEmpty()) {
      console.print(TradeoffReport.of(problem, plans));
    } else {
      console.print(new PlanReport(problem, plans.get(0)).toString());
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
