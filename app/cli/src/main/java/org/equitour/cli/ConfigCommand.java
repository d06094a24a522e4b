package org.equitour.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = {
      "Print the solver's configuration as YAML.",
      "Every default is filled in. Edit the result, and give it to --config."
    })
final class ConfigCommand extends Subcommand {
  @Mixin private ConfigOptions solver = new ConfigOptions();

  @Override
  int run(Context context) {
    context.console().print(context.engine().describe(solver.config()));
    return Exit.OK;
  }
}
