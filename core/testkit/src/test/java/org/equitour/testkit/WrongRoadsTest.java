package org.equitour.testkit;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.equitour.api.InputException;
import org.equitour.api.io.RoadFile;
import org.equitour.api.io.RoadProfile;
import org.equitour.api.model.Matrix;
import org.equitour.api.model.Place;
import org.equitour.api.model.Point;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.Roads;
import org.equitour.fixtures.StreetMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The contract of road profiles catches what it should. */
class WrongRoadsTest {
  enum Fault {
    STRAIGHT_COSTS,
    MILLISECONDS,
    STRAIGHT_LINES,
    NO_CREDIT,
    CACHE_MATTERS,
    ANY_PLACE,
    NAMELESS_PLACE,
    ANY_FILE,
    DEAF
  }

  /** Knows the contract's street by heart, and has one fault. */
  private record ByHeart(Fault fault) implements RoadProfile, Roads {
    private static final List<Point> STREET =
        List.of(
            StreetMap.point(100, 0),
            StreetMap.point(700, 0),
            StreetMap.point(1000, 0),
            StreetMap.point(1000, 100),
            StreetMap.point(1000, 200),
            StreetMap.point(0, 200));
    private static final List<Integer> AT = List.of(0, 1, 3, 5);

    @Override
    public void read(RoadFile file, ProblemBuilder problem, Consumer<String> warnings) {
      List<Place> places = problem.places();
      if (Thread.currentThread().isInterrupted() && fault != Fault.DEAF) {
        throw new CancellationException();
      } else if (places.size() > AT.size() && fault != Fault.ANY_PLACE) {
        String name = fault == Fault.NAMELESS_PLACE ? "a place" : places.get(AT.size()).id();
        throw new InputException(file.path() + ": no road to " + name);
      } else if (!whole(file) && fault != Fault.ANY_FILE) {
        throw new InputException(file.path() + ": damaged");
      }
      double[][] metres = new double[places.size()][places.size()];
      double[][] times = new double[places.size()][places.size()];
      double pace = fault == Fault.CACHE_MATTERS && file.cache().isPresent() ? 2 : 1;
      for (int from = 0; from < AT.size(); from++) {
        for (int to = 0; to < AT.size(); to++) {
          metres[from][to] = StreetMap.length(line(from, to, fault == Fault.STRAIGHT_COSTS));
          times[from][to] = metres[from][to] * (fault == Fault.MILLISECONDS ? 1000 : pace);
        }
      }
      problem.roads(this, Matrix.of(metres), Matrix.of(times));
    }

    /** The header, the nodes and the ways are a block each. */
    private static boolean whole(RoadFile file) {
      try {
        String bytes = Files.readString(file.path(), StandardCharsets.ISO_8859_1);
        return bytes.indexOf("OSMData") < bytes.lastIndexOf("OSMData");
      } catch (IOException e) {
        return false;
      }
    }

    private static List<Point> line(int from, int to, boolean straight) {
      int step = from < to ? 1 : -1;
      return straight
          ? List.of(STREET.get(AT.get(from)), STREET.get(AT.get(to)))
          : IntStream.iterate(AT.get(from), i -> i != AT.get(to) + step, i -> i + step)
              .mapToObj(STREET::get)
              .toList();
    }

    @Override
    public List<Point> way(int from, int to) {
      return line(from, to, fault == Fault.STRAIGHT_LINES);
    }

    @Override
    public String label() {
      return "by heart";
    }

    @Override
    public String credit() {
      return fault == Fault.NO_CREDIT ? "" : "OpenStreetMap contributors";
    }
  }

  @ParameterizedTest
  @CsvSource({
    "STRAIGHT_COSTS, other metres than the street's",
    "MILLISECONDS, cannot be seconds",
    "STRAIGHT_LINES, does not follow the way",
    "NO_CREDIT, no credit",
    "CACHE_MATTERS, other results with a cache",
    "ANY_PLACE, accepts a place far from any road",
    "NAMELESS_PLACE, does not name a place",
    "ANY_FILE, accepts a file that is cut short",
    "DEAF, though its thread is interrupted"
  })
  void isCaught(Fault fault, String words) {
    Wrong.of(RoadProfile.class, new ByHeart(fault)).isCaught(words);
  }
}
