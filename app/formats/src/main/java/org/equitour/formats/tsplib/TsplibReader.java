package org.equitour.formats.tsplib;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.equitour.api.io.ProblemReader;
import org.equitour.api.io.Source;
import org.equitour.api.model.FixedEdges;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.Vehicle;
import org.equitour.formats.tsplib.NodeSections.Link;
import org.equitour.toolkit.text.Excerpts;

/**
 * Reads TSPLIB problems of the types TSP, ATSP, HCP and CTSP, and those of VRPLIB. Places are named
 * by their node numbers.
 */
public final class TsplibReader implements ProblemReader {
  private static final Set<String> KNOWN =
      Set.of(
          "NAME",
          "COMMENT",
          "TYPE",
          "DIMENSION",
          "SALESMEN",
          "VEHICLES",
          "EDGE_WEIGHT_TYPE",
          "EDGE_WEIGHT_FORMAT",
          "EDGE_DATA_FORMAT",
          "NODE_COORD_TYPE",
          "DISPLAY_DATA_TYPE",
          "NODE_COORD_SECTION",
          "DISPLAY_DATA_SECTION",
          "EDGE_WEIGHT_SECTION",
          "EDGE_DATA_SECTION",
          "FIXED_EDGES_SECTION",
          "DEPOT_SECTION",
          "TOUR_SECTION");

  @Override
  public boolean recognises(Source source) {
    return TsplibFile.recognises(source);
  }

  @Override
  public ProblemBuilder read(Source source) {
    TsplibFile file = new TsplibFile(source);
    boolean directed = directed(file);
    boolean routing = file.has("TYPE") && Vrplib.TYPES.contains(file.word("TYPE"));
    boolean colored = file.has("TYPE") && file.word("TYPE").equals(Colors.TYPE);
    checkNames(file, routing ? Vrplib.NAMES : colored ? Set.of(Colors.SECTION) : Set.of());
    int size = file.open("DIMENSION").integer("DIMENSION", 1, Problem.MAX_PLACES);
    NodeSections sections = new NodeSections(file, size);
    ProblemBuilder problem =
        file.has("TYPE") && file.word("TYPE").equals("HCP")
            ? Weights.readGraph(file, size)
            : Weights.read(file, size, directed);
    if (routing) {
      Vrplib vrplib = new Vrplib(file, sections, problem);
      readFleet(file, sections, problem, vrplib.read());
      vrplib.readCapacities();
      if (!file.has("VEHICLES") && !file.has("SALESMEN") && !file.word("TYPE").equals("TSPTW")) {
        problem.vehiclesAsNeeded();
      }
    } else {
      readFleet(file, sections, problem, 1);
    }
    if (colored) {
      Colors.read(file, sections, problem);
    }
    if (file.has("FIXED_EDGES_SECTION")) {
      readFixedEdges(file, sections, problem, directed);
    }
    return problem;
  }

  private static boolean directed(TsplibFile file) {
    String type = file.has("TYPE") ? file.word("TYPE") : "TSP";
    if (type.equals("TOUR")) {
      throw file.unsupported("TYPE", "this is a plan, so give its problem first");
    } else if (!Set.of("TSP", "ATSP", "HCP", Colors.TYPE).contains(type)
        && !Vrplib.TYPES.contains(type)) {
      throw file.unsupported(
          "TYPE",
          "give a problem of TYPE TSP, ATSP, HCP, CTSP, "
              + String.join(", ", new TreeSet<>(Vrplib.TYPES)));
    }
    // Only a TSP promises a symmetric matrix.
    return !type.equals("TSP") && !type.equals("HCP");
  }

  private static void checkNames(TsplibFile file, Set<String> further) {
    for (String name : file.names()) {
      if (KNOWN.contains(name) || further.contains(name)) {
        continue;
      }
      if (name.endsWith("_SECTION")) {
        throw file.open(name)
            .error(
                Excerpts.quote(name)
                    + " is no section that is read for this TYPE; correct or remove it");
      }
      file.source().warn("the key " + Excerpts.quote(name) + " is not applied");
    }
  }

  /**
   * Deals the vehicles to the depots in turn. Unless the file counts them, each depot gets so many.
   */
  private static void readFleet(
      TsplibFile file, NodeSections sections, ProblemBuilder problem, int each) {
    int[] depots = sections.depots();
    int fewest = Math.max(1, depots.length);
    int count = (int) Math.max(fewest, Math.min(Problem.MAX_VEHICLES, (long) each * fewest));
    String key = file.has("SALESMEN") ? "SALESMEN" : "VEHICLES";
    if (file.has(key)) {
      count = file.open(key).integer(key, fewest, Problem.MAX_VEHICLES);
    }
    if (file.has("VEHICLES")
        && file.open("VEHICLES").integer("VEHICLES", 1, Problem.MAX_VEHICLES) != count) {
      throw file.open("VEHICLES").error("VEHICLES differs from SALESMEN; keep one");
    }
    problem.vehicles(count);
    if (depots.length > 0) {
      problem.depot(id(depots[0]));
    }
    if (depots.length > 1) {
      List<Vehicle> fleet = problem.fleet();
      problem.fleet(
          IntStream.range(0, count)
              .mapToObj(v -> fleet.get(v).from(id(depots[v % depots.length])))
              .toList());
    }
  }

  private static void readFixedEdges(
      TsplibFile file, NodeSections sections, ProblemBuilder problem, boolean directed) {
    List<FixedEdges.Edge> edges = new ArrayList<>();
    for (Link link : sections.pairs("FIXED_EDGES_SECTION")) {
      if (link.from() == link.to()) {
        throw file.open("FIXED_EDGES_SECTION")
            .error("a fixed edge joins node " + id(link.from()) + " to itself; remove it");
      }
      edges.add(new FixedEdges.Edge(id(link.from()), id(link.to())));
    }
    if (edges.isEmpty()) {
      return;
    }
    if (directed) {
      file.source().warn("a fixed edge may be travelled in either direction");
    }
    problem.variant("fixed-edges").attach(FixedEdges.class, new FixedEdges(edges));
  }

  private static String id(int node) {
    return String.valueOf(node + 1);
  }
}
