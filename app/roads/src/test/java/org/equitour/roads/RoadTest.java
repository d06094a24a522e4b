package org.equitour.roads;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.equitour.api.io.RoadFile;
import org.equitour.api.model.Place;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.Travel;
import org.equitour.fixtures.StreetMap;
import org.junit.jupiter.api.io.TempDir;

/** Reads made-up maps from a folder of their own. */
abstract class RoadTest {
  static final String STREET = "highway=residential";

  @TempDir Path folder;
  final List<String> warnings = new CopyOnWriteArrayList<>();
  double reach = 500;

  /** A block of 1,000 by 200 m, whose south side is one-way to the east. */
  static StreetMap block() {
    return new StreetMap()
        .way(STREET + ",oneway=yes", 0, 0, 1000, 0)
        .way(STREET, 1000, 0, 1000, 200, 0, 200, 0, 0);
  }

  RoadFile file(StreetMap map) {
    return RoadFile.at(map.write(folder.resolve("map.osm.pbf"))).uncached();
  }

  Travel travel(RoadFile file, Mode mode, Place... places) {
    ProblemBuilder builder = Problem.builder();
    List.of(places).forEach(builder::place);
    new OsmProfile(mode, new OsmProfile.Settings(reach)) {}.read(file, builder, warnings::add);
    return builder.build().travel();
  }
}
