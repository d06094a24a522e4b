package org.equitour.roads;

import jakarta.inject.Inject;
import java.util.List;
import java.util.function.Consumer;
import org.equitour.api.InputException;
import org.equitour.api.Setting;
import org.equitour.api.io.RoadFile;
import org.equitour.api.io.RoadProfile;
import org.equitour.api.model.ProblemBuilder;

/** Takes a problem from an extract to its matrices: import or cache, placement, search. */
abstract class OsmProfile implements RoadProfile {
  static final int MAX_REACH = 20_000;

  record Settings(
      @Setting(
              value = "500",
              min = 1,
              max = MAX_REACH,
              doc = "The most metres from a place to its road")
          double reach) {}

  static final class Car extends OsmProfile {
    @Inject
    Car(Settings settings) {
      super(Mode.CAR, settings);
    }
  }

  static final class Bicycle extends OsmProfile {
    @Inject
    Bicycle(Settings settings) {
      super(Mode.BICYCLE, settings);
    }
  }

  static final class Foot extends OsmProfile {
    @Inject
    Foot(Settings settings) {
      super(Mode.FOOT, settings);
    }
  }

  private final Mode mode;
  private final Settings settings;

  OsmProfile(Mode mode, Settings settings) {
    this.mode = mode;
    this.settings = settings;
  }

  @Override
  public void read(RoadFile file, ProblemBuilder problem, Consumer<String> warnings) {
    Extract extract = Extract.at(file.path());
    checkRoom(extract, problem.places().size());
    RoadGraph graph =
        new RoadGraph(
            file.cache()
                .map(folder -> new ImportCache(folder, warnings).get(extract, mode))
                .orElseGet(() -> Importer.run(extract, mode)));
    List<Snap> snaps =
        new Placement(extract, graph, mode, settings.reach()).of(problem.places(), warnings);
    CostTable table = new CostTable(graph, snaps);
    String label = mode.phrase() + " on the roads of " + file.path().getFileName();
    problem.roads(new Ways(label, graph, snaps), table.metres(), table.seconds());
  }

  /** The solver needs room for a copy of each of the two matrices. */
  private static void checkRoom(Extract extract, long places) {
    long needed = (4 * Double.BYTES * places * places) >> 20;
    long heap = Runtime.getRuntime().maxMemory() >> 20;
    if (needed > heap) {
      throw new InputException(
          "%s: road costs between %s places need %s MB, and the heap has %s; split the problem, or allow more, as with JAVA_OPTS=-Xmx%sm"
              .formatted(extract.path(), places, needed, heap, needed + 256));
    }
  }
}
