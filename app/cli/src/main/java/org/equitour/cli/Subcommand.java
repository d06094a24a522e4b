package org.equitour.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
  @Option(
      names = "--plugins",
      order = 96,
      paramLabel = "DIR",
      description = "A folder of plugins, or one jar, besides those installed. Repeatable.")
  private List<Path> plugins = new ArrayList<>();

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
    return run(context.withPlugins(plugins));
  }

  /** Returns the exit status. */
  abstract int run(Context context);
}
