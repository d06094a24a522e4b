package org.equitour.formats.tsplib;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equitour.api.model.DistanceRule;
import org.equitour.api.model.Matrix;
import org.equitour.api.model.Place;
import org.equitour.api.model.Point;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.StandardRule;
import org.equitour.formats.distance.AxisRule;
import org.equitour.formats.distance.Geo;
import org.equitour.formats.distance.MatrixRoom;
import org.equitour.formats.tsplib.NodeSections.Link;

/** Reads the places of a TSPLIB problem and the costs between them. */
final class Weights {
  private static final String TYPE = "EDGE_WEIGHT_TYPE";
  private static final String MATRIX = "EDGE_WEIGHT_SECTION";
  private static final String COORDINATES = "NODE_COORD_SECTION";

  private final TsplibFile file;
  private final int size;
  private final boolean directed;
  private final NodeSections sections;
  private final ProblemBuilder problem = Problem.builder();

  private interface Costs {
    double get(int from, int to);
  }

  private Weights(TsplibFile file, int size, boolean directed) {
    this.file = file;
    this.size = size;
    this.directed = directed;
    sections = new NodeSections(file, size);
  }

  static ProblemBuilder read(TsplibFile file, int size, boolean directed) {
    Weights weights = new Weights(file, size, directed);
    weights.require(COORDINATES, MATRIX);
    String type = file.word(TYPE);
    boolean explicit = type.equals("EXPLICIT");
    weights.require(explicit ? MATRIX : COORDINATES);
    Costs costs = explicit ? weights.readMatrix() : weights.readCoordinates(type);
    if (file.has("EDGE_DATA_SECTION")) {
      weights.keepListedEdges(costs, Matrix.MISSING);
    }
    return weights.problem;
  }

  /**
   * Reads a Hamiltonian cycle problem as a TSP in which an edge of the graph costs 0 and any other
   * 1 (Helsgaun 2000, section 6.3).
   */
  static ProblemBuilder readGraph(TsplibFile file, int size) {
    Weights weights = new Weights(file, size, false);
    weights.require("EDGE_DATA_SECTION");
    for (String weight : List.of(MATRIX, COORDINATES)) {
      if (file.has(weight)) {
        throw file.open(weight).error("an HCP has no distances; remove this, or make the TYPE TSP");
      }
    }
    weights.keepListedEdges((from, to) -> 0, 1);
    weights.addPlacesToDraw();
    return weights.problem;
  }

  private void require(String... sections) {
    if (Stream.of(sections).noneMatch(file::has)) {
      throw file.open("DIMENSION")
          .error(
              "DIMENSION is %d, but there is no %s; add it, or copy the file again if it was cut short"
                  .formatted(size, String.join(" or ", sections)));
    }
  }

  private Costs readMatrix() {
    Matrix matrix = Matrix.of(Layout.read(file, size));
    if (!directed && !matrix.symmetric()) {
      file.source().warn("the matrix of this TSP is not symmetric; it is used as it stands");
    }
    addPlacesToDraw();
    problem.distances(matrix);
    return matrix::get;
  }

  private void addPlacesToDraw() {
    if (file.has("DISPLAY_DATA_SECTION")) {
      addPlaces(sections.points("DISPLAY_DATA_SECTION", 2));
    } else if (file.has(COORDINATES)) {
      boolean solid =
          file.has("NODE_COORD_TYPE") && file.word("NODE_COORD_TYPE").equals("THREED_COORDS");
      addPlaces(sections.points(COORDINATES, solid ? 3 : 2));
    } else {
      IntStream.rangeClosed(1, size).forEach(n -> problem.place(Place.named(String.valueOf(n))));
    }
  }

  private Costs readCoordinates(String type) {
    DistanceRule rule = rule(type);
    if (file.has(MATRIX)) {
      throw file.open(MATRIX)
          .error("there is a matrix, but " + TYPE + " is " + type + "; make that EXPLICIT");
    }
    boolean solid = type.endsWith("_3D") || type.startsWith("XRAY");
    List<Point> points = sections.points(COORDINATES, solid ? 3 : 2);
    addPlaces(points);
    problem.distanceRule(rule);
    return (from, to) -> rule.between(points.get(from), points.get(to));
  }

  private DistanceRule rule(String type) {
    return switch (type) {
      case "EUC_2D", "EUC_3D" -> StandardRule.EUCLIDEAN_ROUNDED;
      case "CEIL_2D" -> StandardRule.EUCLIDEAN_CEILING;
      case "ATT" -> StandardRule.ATT;
      case "GEO" -> new Geo();
      case "MAN_2D", "MAN_3D" -> AxisRule.MANHATTAN;
      case "MAX_2D", "MAX_3D" -> AxisRule.MAXIMUM;
      case "XRAY1" -> AxisRule.XRAY1;
      case "XRAY2" -> AxisRule.XRAY2;
      default ->
          throw file.unsupported(
              TYPE,
              "give EUC_2D, EUC_3D, CEIL_2D, MAN_2D, MAN_3D, MAX_2D, MAX_3D, GEO, ATT, XRAY1 or XRAY2, or list the weights as EXPLICIT");
    };
  }

  private void addPlaces(List<Point> points) {
    for (int node = 0; node < size; node++) {
      problem.place(new Place(String.valueOf(node + 1), points.get(node), 0, List.of(), Map.of()));
    }
  }

  private void keepListedEdges(Costs costs, double otherwise) {
    List<Link> links =
        switch (file.word("EDGE_DATA_FORMAT")) {
          case "EDGE_LIST" -> sections.pairs("EDGE_DATA_SECTION");
          case "ADJ_LIST" -> sections.adjacencies("EDGE_DATA_SECTION");
          default -> throw file.unsupported("EDGE_DATA_FORMAT", "give EDGE_LIST or ADJ_LIST");
        };
    double[][] rows = MatrixRoom.allocate(file.source(), size);
    for (int from = 0; from < size; from++) {
      Arrays.fill(rows[from], otherwise);
      rows[from][from] = 0;
    }
    for (Link link : links) {
      rows[link.from()][link.to()] = costs.get(link.from(), link.to());
      if (!directed) {
        rows[link.to()][link.from()] = costs.get(link.to(), link.from());
      }
    }
    problem.distances(Matrix.of(rows));
  }
}
