package org.equitour.testkit;

import static org.equitour.fixtures.StreetMap.place;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.equitour.api.InputException;
import org.equitour.api.io.RoadFile;
import org.equitour.api.io.RoadProfile;
import org.equitour.api.model.Place;
import org.equitour.api.model.Point;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.Roads;
import org.equitour.api.model.Travel;
import org.equitour.engine.internal.audit.Finding;
import org.equitour.fixtures.StreetMap;

/** What a {@link RoadProfile} promises, on one street with two corners, and an island. */
final class RoadContract {
  private static final String NAME = "sample.osm.pbf";
  private static final String STREET = "highway=residential";
  private static final double SLACK_METRES = 5;

  private static final List<Place> PLACES =
      List.of(place("a", 100, 0), place("b", 700, 0), place("c", 1000, 100), place("d", 0, 200));

  /** The metres from the start of the street to each place. */
  private static final List<Integer> ALONG = List.of(100, 700, 1100, 2200);

  private interface Check {
    void run(RoadContract contract) throws IOException;
  }

  private final RoadProfile profile;
  private final Path cache;
  private final RoadFile file;

  private RoadContract(RoadProfile profile, Path folder) {
    this.profile = profile;
    cache = folder.resolve("cache");
    StreetMap map =
        new StreetMap()
            .way(STREET, 0, 0, 1000, 0, 1000, 200, 0, 200)
            .way(STREET, 0, 50_000, 1000, 50_000);
    file = RoadFile.at(map.write(folder.resolve(NAME))).cachedIn(cache);
  }

  static List<Clause> clauses(Subject subject) {
    RoadProfile profile = subject.build(RoadProfile.class, subject.component());
    return List.of(
        clause("gives the length, time and line of each way", profile, RoadContract::followStreet),
        clause("gives the same with any cache or none", profile, RoadContract::useCache),
        clause("names a place or a file that it cannot use", profile, RoadContract::refuse),
        clause("ends when it is interrupted", profile, RoadContract::interrupt));
  }

  private static Clause clause(String title, RoadProfile profile, Check check) {
    return new Clause(
        title,
        () -> {
          try {
            inNewFolder(profile, check);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          } catch (Finding finding) {
            throw finding;
          } catch (RuntimeException thrown) {
            Finding finding = new Finding("throws " + thrown);
            finding.initCause(thrown);
            throw finding;
          }
        });
  }

  private static void inNewFolder(RoadProfile profile, Check check) throws IOException {
    Path folder = Files.createTempDirectory("equitour-roads");
    try {
      check.run(new RoadContract(profile, folder));
    } finally {
      for (Path path : contents(folder)) {
        Files.delete(path);
      }
    }
  }

  /** Returns all that is in a folder, each folder after its files. */
  private static List<Path> contents(Path folder) throws IOException {
    try (Stream<Path> paths = Files.exists(folder) ? Files.walk(folder) : Stream.of()) {
      return paths.sorted(Comparator.reverseOrder()).toList();
    }
  }

  private Travel read(RoadFile from, Place... more) {
    ProblemBuilder problem = Problem.builder();
    Stream.concat(PLACES.stream(), Stream.of(more)).forEach(problem::place);
    profile.read(from, problem, warning -> {});
    return problem.build().travel();
  }

  private void followStreet() {
    Travel travel = read(file.uncached());
    Roads roads =
        travel.roads().orElseThrow(() -> new Finding("sets no roads; call problem.roads"));
    if (roads.label().isBlank() || !roads.credit().contains("OpenStreetMap")) {
      throw new Finding("gives no label, or no credit to OpenStreetMap");
    }
    for (int from = 0; from < PLACES.size(); from++) {
      for (int to = 0; to < PLACES.size(); to++) {
        if (from != to) {
          checkWay(travel, from, to);
        }
      }
    }
  }

  private static void checkWay(Travel travel, int from, int to) {
    double metres = Math.abs(ALONG.get(from) - ALONG.get(to));
    double seconds = travel.duration(from, to);
    double drawn = StreetMap.length(travel.line(from, to));
    Finding finding;
    if (!(Math.abs(travel.distance(from, to) - metres) <= SLACK_METRES)) {
      finding =
          new Finding("gives other metres than the street's")
              .values(travel.distance(from, to), metres);
    } else if (!(seconds >= metres / 100 && seconds <= metres / 0.1)) {
      finding = new Finding("gives a time that cannot be seconds").with("time", seconds);
    } else if (!(Math.abs(drawn - metres) <= SLACK_METRES)) {
      finding = new Finding("gives a line that does not follow the way").values(drawn, metres);
    } else {
      return;
    }
    throw finding.with("from", PLACES.get(from).id()).with("to", PLACES.get(to).id());
  }

  private void useCache() throws IOException {
    List<Object> expected = results(file.uncached());
    for (String state : List.of("empty", "filled", "half-written")) {
      for (Path entry : state.equals("half-written") ? contents(cache) : List.<Path>of()) {
        if (Files.isRegularFile(entry)) {
          Files.write(entry, firstHalf(Files.readAllBytes(entry)));
        }
      }
      if (!results(file).equals(expected)) {
        throw new Finding("gives other results with a cache than without").with("cache", state);
      }
    }
  }

  private List<Object> results(RoadFile from) {
    Travel travel = read(from);
    List<Object> results = new ArrayList<>();
    for (int to = 1; to < PLACES.size(); to++) {
      List<Point> line = travel.line(0, to);
      results.add(List.of(travel.distance(0, to), travel.duration(to, 0), line));
    }
    return results;
  }

  private static byte[] firstHalf(byte[] bytes) {
    return Arrays.copyOf(bytes, bytes.length / 2);
  }

  private void refuse() throws IOException {
    requireRefusal("a place far from any road", "wilderness", place("wilderness", 500, 25_000));
    requireRefusal("a place that no road leads to", "island", place("island", 500, 50_000));
    byte[] sound = Files.readAllBytes(file.path());
    Files.write(file.path(), firstHalf(sound));
    requireRefusal("a file that is cut short", NAME);
    Files.writeString(file.path(), "<html>Not found</html>");
    requireRefusal("a file of another format", NAME);
    Files.write(file.path(), new byte[0]);
    requireRefusal("an empty file", NAME);
    Files.delete(file.path());
    requireRefusal("a missing file", NAME);
  }

  private void requireRefusal(String fault, String name, Place... more) {
    try {
      read(file, more);
    } catch (InputException refusal) {
      String message = String.valueOf(refusal.getMessage());
      if (message.contains(NAME) && message.contains(name)) {
        return;
      }
      throw new Finding("does not name " + fault + ", or its file").with("error", message);
    }
    throw new Finding("accepts " + fault);
  }

  private void interrupt() {
    Thread.currentThread().interrupt();
    try {
      read(file);
      throw new Finding("works on though its thread is interrupted");
    } catch (CancellationException expected) {
      if (!Thread.currentThread().isInterrupted()) {
        throw new Finding("clears its thread's interrupt");
      }
    } finally {
      Thread.interrupted();
    }
  }
}
