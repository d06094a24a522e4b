package org.equitour.api.model;

import java.util.List;
import java.util.Map;

/**
 * How a plan was made.
 *
 * @param config the solver's configuration in full, as maps, lists, strings, numbers and booleans
 * @param progress in order of time; a long run is thinned to a few hundred, and keeps its first
 *     plan and its last gain
 */
public record RunInfo(
    long seed,
    int threads,
    double seconds,
    long iterations,
    Map<String, Object> config,
    List<Milestone> progress) {
  /** Copies the progress. */
  public RunInfo {
    progress = List.copyOf(progress);
  }

  /** A run with no record of its progress. */
  public RunInfo(
      long seed, int threads, double seconds, long iterations, Map<String, Object> config) {
    this(seed, threads, seconds, iterations, config, List.of());
  }
}
