package org.equitour.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What every command has. */
@Command(
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    descriptionHeading = "%n",
    parameterListHeading = "%n",
    optionListHeading = "%nOptions:%n")
abstract class Subcommand {
  @Option(names = "--quiet", order = 97, description = "Show no progress and no warnings.")
  private boolean quiet;

  @Option(
      names = "--debug",
      order = 98,
      description = "Log each better value, and show the stack trace of an error.")
  private boolean debug;

  @Option(
      names = {"-h", "--help"},
      order = 99,
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  final int call(Context context) {
    context.console().setVerbosity(quiet, debug);
    return run(context);
  }

  /** Returns the exit status. */
  abstract int run(Context context);
}
