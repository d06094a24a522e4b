package org.equitour.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.equitour.api.InputException;
import org.equitour.api.model.Problem;
import org.equitour.engine.Equitour;
import org.equitour.engine.OutputFile;
import org.equitour.engine.PlanFormat;
import picocli.CommandLine.Option;

/** The option that says where a plan goes. */
final class OutputOptions {
  private static final String STANDARD_OUTPUT = "-";

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description =
          "Write the plan, in the format of the extension; see 'equitour list writer'. - is JSON on standard output. Repeatable.")
  private List<Path> outputs = new ArrayList<>();

  /** Checks every output before any work is done. */
  Answer prepare(Equitour engine, Problem problem, List<Path> inputs, Answer.Kind kind) {
    PlanFormat piped = null;
    Map<OutputFile, PlanFormat> files = new LinkedHashMap<>();
    for (Path output : outputs) {
      if (output.toString().equals(STANDARD_OUTPUT)) {
        piped = engine.format(problem, "json");
        continue;
      }
      OutputFile file = OutputFile.at(output, inputs);
      PlanFormat format = engine.format(problem, output);
      if (kind == Answer.Kind.BOUND && !format.writesWithoutRoutes()) {
        throw new InputException(
            output + ": this format cannot hold a bound alone; use .json or .html");
      } else if (kind == Answer.Kind.TRADEOFF && !format.writesTradeoffs()) {
        throw new InputException(output + ": this format holds only one plan; use .json or .html");
      }
      files.put(file, format);
    }
    return new Answer(kind, problem, piped, files);
  }
}
