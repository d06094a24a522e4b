package org.equitour.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.equitour.engine.SolverConfig;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which solver is assembled. */
final class ConfigOptions {
  @Option(
      names = "--preset",
      paramLabel = "NAME",
      description = "A ready-made solver; see 'equitour list preset'.")
  private @Nullable String preset;

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "A solver in YAML, laid over the preset; see 'equitour config'.")
  private @Nullable Path file;

  @Option(
      names = "--set",
      paramLabel = "PATH=VALUE",
      description = "Change one value of the solver, such as polish=none. Repeatable.")
  private List<String> changes = new ArrayList<>();

  boolean given() {
    return preset != null || file != null || !changes.isEmpty();
  }

  List<Path> files() {
    return file == null ? List.of() : List.of(file);
  }

  SolverConfig config() {
    SolverConfig config = SolverConfig.defaults();
    config = preset == null ? config : config.preset(preset);
    config = file == null ? config : config.file(file);
    for (String change : changes) {
      config = config.set(change);
    }
    return config;
  }
}
