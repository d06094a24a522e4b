package org.equitour.cli;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.equitour.api.InputException;
import org.equitour.api.io.RoadFile;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.StandardRule;
import org.equitour.api.model.Travel;
import org.equitour.engine.Equitour;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that take travel costs from a road network. */
final class RoadOptions {
  @Option(
      names = "--roads",
      paramLabel = "FILE",
      description = "An OpenStreetMap extract (.osm.pbf), for distances and times along its roads.")
  private @Nullable Path extract;

  @Option(
      names = "--profile",
      paramLabel = "C",
      description = "Who travels on the roads: car, bicycle or foot. Default: car.")
  private @Nullable String profile;

  @Option(
      names = "--road-cache",
      paramLabel = "DIR",
      description = "Where imported roads are kept, or none. Default: ~/.cache/equitour.")
  private @Nullable Path cache;

  Optional<Path> file() {
    return Optional.ofNullable(extract);
  }

  /** Sets the costs of a problem that was read from a file of stops, and is otherwise complete. */
  void applyTo(
      ProblemBuilder builder, Path stops, Equitour engine, Console console, Deadline deadline) {
    if (extract == null) {
      if (profile != null || cache != null) {
        throw new InputException(
            "%s has no effect without roads; add --roads FILE.osm.pbf"
                .formatted(profile != null ? "--profile" : "--road-cache"));
      }
      return;
    }
    checkStops(builder, stops);
    // GraphHopper logs through SLF4J, which would complain that nothing listens.
    System.getProperties().putIfAbsent("slf4j.internal.verbosity", "ERROR");
    if (console.live()) {
      console.passing("Reading the roads; a first import takes longer...");
    }
    RoadFile file = cached(RoadFile.at(extract));
    deadline.run(
        () -> engine.readRoads(file, Objects.requireNonNullElse(profile, "car"), builder),
        extract
            + ": the time limit ran out while the roads were read; give a longer --time-limit, or none. Only a finished import is cached");
  }

  /** Finds the problem's faults before a long import. A speed stands in for the roads' times. */
  private static void checkStops(ProblemBuilder builder, Path stops) {
    Travel travel = ProblemOptions.build(builder.speed(1), stops).travel();
    if (!travel.geographic()
        || travel.rule().filter(rule -> rule != StandardRule.HAVERSINE).isPresent()) {
      throw new InputException(
          stops
              + ": --roads needs latitudes and longitudes in decimal degrees; give a table with the columns lat and lon, not x and y");
    }
  }

  private RoadFile cached(RoadFile file) {
    if (cache == null) {
      return file;
    }
    return cache.toString().equals("none") ? file.uncached() : file.cachedIn(cache);
  }
}
