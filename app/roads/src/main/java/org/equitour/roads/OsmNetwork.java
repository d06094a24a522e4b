package org.equitour.roads;

import com.graphhopper.reader.ReaderWay;
import com.graphhopper.reader.osm.OSMReader;
import com.graphhopper.routing.OSMReaderConfig;
import com.graphhopper.routing.ev.BooleanEncodedValue;
import com.graphhopper.routing.ev.DecimalEncodedValue;
import com.graphhopper.routing.ev.DefaultImportRegistry;
import com.graphhopper.routing.ev.EnumEncodedValue;
import com.graphhopper.routing.ev.HikeRating;
import com.graphhopper.routing.ev.ImportUnit;
import com.graphhopper.routing.ev.IntEncodedValue;
import com.graphhopper.routing.ev.MtbRating;
import com.graphhopper.routing.ev.RoadClass;
import com.graphhopper.routing.ev.RoadEnvironment;
import com.graphhopper.routing.ev.VehicleAccess;
import com.graphhopper.routing.ev.VehicleSpeed;
import com.graphhopper.routing.util.EncodingManager;
import com.graphhopper.routing.util.OSMParsers;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.PMap;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.equitour.api.InputException;

/** An extract as GraphHopper's graph, with the seconds that one mode takes along each edge. */
final class OsmNetwork implements Weighting {
  /** Harder trails than these are closed: sac_scale=hiking, and mtb:scale=1. */
  private static final int MAX_HIKE_RATING = 1;

  private static final int MAX_MTB_RATING = 2;

  private final Mode mode;
  private final BaseGraph graph;
  private final BooleanEncodedValue access;
  private final DecimalEncodedValue speed;
  private final IntEncodedValue hikeRating;
  private final IntEncodedValue mtbRating;
  private final EnumEncodedValue<RoadClass> roadClass;
  private final EnumEncodedValue<RoadEnvironment> environment;

  OsmNetwork(Extract extract, Mode mode) {
    this.mode = mode;
    String vehicle =
        switch (mode) {
          case CAR -> "car";
          case BICYCLE -> "bike";
          case FOOT -> "foot";
        };
    Map<String, ImportUnit> units = new LinkedHashMap<>();
    List.of(
            VehicleAccess.key(vehicle),
            VehicleSpeed.key(vehicle),
            HikeRating.KEY,
            MtbRating.KEY,
            RoadClass.KEY,
            RoadEnvironment.KEY)
        .forEach(name -> addAfterItsNeeds(name, units));
    EncodingManager.Builder values = new EncodingManager.Builder();
    units.values().forEach(unit -> values.add(unit.getCreateEncodedValue().apply(new PMap())));
    EncodingManager encoding = values.build();
    access = encoding.getBooleanEncodedValue(VehicleAccess.key(vehicle));
    speed = encoding.getDecimalEncodedValue(VehicleSpeed.key(vehicle));
    hikeRating = encoding.getIntEncodedValue(HikeRating.KEY);
    mtbRating = encoding.getIntEncodedValue(MtbRating.KEY);
    roadClass = encoding.getEnumEncodedValue(RoadClass.KEY, RoadClass.class);
    environment = encoding.getEnumEncodedValue(RoadEnvironment.KEY, RoadEnvironment.class);

    OSMParsers parsers = new OSMParsers();
    units
        .values()
        .forEach(
            unit -> parsers.addWayTagParser(unit.getCreateTagParser().apply(encoding, new PMap())));
    if (mode == Mode.CAR) {
      List.of("footway", "cycleway", "path", "pedestrian", "steps")
          .forEach(parsers::addIgnoredHighway);
    }
    graph = new BaseGraph.Builder(encoding).create();
    read(extract, graph, parsers);
  }

  private static void addAfterItsNeeds(String name, Map<String, ImportUnit> units) {
    ImportUnit unit = new DefaultImportRegistry().createImportUnit(name);
    unit.getRequiredImportUnits().forEach(needed -> addAfterItsNeeds(needed, units));
    units.putIfAbsent(name, unit);
  }

  private static void read(Extract extract, BaseGraph graph, OSMParsers parsers) {
    if (extract.pbf()) {
      PbfBlocks.check(extract);
    }
    OSMReader reader =
        new OSMReader(graph, parsers, new OSMReaderConfig().setParseWayNames(false)) {
          @Override
          protected boolean acceptWay(ReaderWay way) {
            Interrupts.check();
            return super.acceptWay(way);
          }
        };
    try {
      reader.setFile(extract.path().toFile()).readGraph();
    } catch (IOException | RuntimeException e) {
      Interrupts.check();
      // The caller explains an extract without roads.
      if (!String.valueOf(e.getMessage()).contains("must not be empty")) {
        throw explain(extract, e);
      }
    }
    // GraphHopper takes an interrupt for the end of the file.
    Interrupts.check();
  }

  private static InputException explain(Extract extract, Exception failure) {
    Throwable root = failure;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    String reason = String.valueOf(root.getMessage());
    if (root instanceof OutOfMemoryError full) {
      throw full;
    } else if (reason.contains("must be located before")) {
      return extract.error(
          "its nodes, ways and relations are out of order; run 'osmium sort' on it");
    } else if (reason.contains("unsupported features")) {
      return extract.error(reason + "; give a plain extract, without history");
    }
    return extract.damaged(failure);
  }

  BaseGraph graph() {
    return graph;
  }

  boolean open(EdgeIteratorState edge, boolean reverse) {
    return (reverse ? edge.getReverse(access) : edge.get(access))
        && kilometresAnHour(edge, reverse) > 0
        && (mode == Mode.CAR || edge.get(hikeRating) <= MAX_HIKE_RATING)
        && (mode != Mode.BICYCLE || edge.get(mtbRating) <= MAX_MTB_RATING);
  }

  /** Returns whether a place beside the edge can be served from it. */
  boolean allowsStops(EdgeIteratorState edge) {
    return (open(edge, false) || open(edge, true))
        && edge.get(roadClass) != RoadClass.MOTORWAY
        && switch (edge.get(environment)) {
          case TUNNEL, BRIDGE, FERRY -> false;
          default -> true;
        };
  }

  private double kilometresAnHour(EdgeIteratorState edge, boolean reverse) {
    return reverse ? edge.getReverse(speed) : edge.get(speed);
  }

  @Override
  public long calcEdgeMillis(EdgeIteratorState edge, boolean reverse) {
    return Math.max(1, Math.round(3600 * edge.getDistance() / kilometresAnHour(edge, reverse)));
  }

  @Override
  public double calcEdgeWeight(EdgeIteratorState edge, boolean reverse) {
    return open(edge, reverse) ? calcEdgeMillis(edge, reverse) / 1e3 : Double.POSITIVE_INFINITY;
  }

  @Override
  public double calcMinWeightPerDistance() {
    return 0;
  }

  @Override
  public double calcTurnWeight(int inEdge, int viaNode, int outEdge) {
    return 0;
  }

  @Override
  public long calcTurnMillis(int inEdge, int viaNode, int outEdge) {
    return 0;
  }

  @Override
  public boolean hasTurnCosts() {
    return false;
  }

  @Override
  public String getName() {
    return "seconds";
  }
}
