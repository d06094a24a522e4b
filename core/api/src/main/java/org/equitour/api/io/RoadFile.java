package org.equitour.api.io;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An OpenStreetMap extract, such as a .osm.pbf file.
 *
 * @param cache the folder that keeps imports for later runs, which may share it at the same time
 */
public record RoadFile(Path path, Optional<Path> cache) {
  /** Returns a file that is cached in the user's own folder, as {@code ~/.cache/equitour}. */
  public static RoadFile at(Path path) {
    Stream<Path> usual =
        Stream.of(
                variable("XDG_CACHE_HOME"),
                variable("LOCALAPPDATA"),
                Stream.of(Path.of(System.getProperty("user.home"), ".cache")))
            .flatMap(folders -> folders)
            .filter(Path::isAbsolute)
            .map(folder -> folder.resolve("equitour"));
    return new RoadFile(path, Stream.concat(variable("EQUITOUR_CACHE"), usual).findFirst());
  }

  private static Stream<Path> variable(String name) {
    return Stream.ofNullable(System.getenv(name)).filter(text -> !text.isBlank()).map(Path::of);
  }

  /** Returns this file, cached in another folder. */
  public RoadFile cachedIn(Path folder) {
    return new RoadFile(path, Optional.of(folder));
  }

  /** Returns this file, imported anew each time. */
  public RoadFile uncached() {
    return new RoadFile(path, Optional.empty());
  }
}
