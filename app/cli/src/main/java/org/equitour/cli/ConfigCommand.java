package org.equitour.cli;

import org.equitour.api.InputException;
import org.equitour.engine.Equitour;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = {
      "Print the solver's configuration as YAML.",
      "Every default is filled in. Edit the result, and give it to --config."
    })
final class ConfigCommand extends Subcommand {
  @Mixin private ConfigOptions solver = new ConfigOptions();

  @Option(
      names = "--schema",
      description = "Print the JSON Schema of configurations instead, for an editor.")
  private boolean schema;

  @Override
  int run(Context context) {
    if (schema && solver.given()) {
      throw new InputException(
          "--schema describes all configurations; leave out --preset, --config and --set");
    }
    Equitour engine = context.engine();
    context.console().print(schema ? engine.schema() : engine.describe(solver.config()));
    return Exit.OK;
  }
}
