package org.equitour.formats.tsplib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equitour.api.InputException;
import org.equitour.api.model.FixedEdges;
import org.equitour.api.model.Fleet;
import org.equitour.api.model.Matrix;
import org.equitour.api.model.Place;
import org.equitour.api.model.Point;
import org.equitour.api.model.Problem;
import org.equitour.formats.Text;
import org.equitour.formats.table.StopTableReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TsplibReaderTest {
  private static final double HOLE = Matrix.MISSING;
  private static final String SQUARE =
      "DIMENSION: 4/EDGE_WEIGHT_TYPE: EUC_2D/NODE_COORD_SECTION/1 0 0/2 3 0/3 3 4/4 0 4/";

  /** Takes a slash for a line end. */
  private static Text text(String lines) {
    return Text.of(lines.replace('/', '\n'));
  }

  private static Problem read(Text text) {
    assertThat(new TsplibReader().recognises(text)).isTrue();
    assertThat(new StopTableReader().recognises(text)).isFalse();
    return new TsplibReader().read(text).build();
  }

  private static Problem read(String lines) {
    return read(text(lines));
  }

  private static double[][] distances(Problem problem) {
    int size = problem.places().size();
    double[][] rows = new double[size][size];
    IntStream.range(0, size)
        .forEach(i -> Arrays.setAll(rows[i], j -> problem.travel().distance(i, j)));
    return rows;
  }

  @ParameterizedTest
  @CsvSource({
    "FULL_MATRIX, 9 1 2 3 1 9 4/5 2 4 9 6 3 5 6 -1",
    "UPPER_ROW, 1 2 3/4 5/6",
    "LOWER_ROW, 1/2 4/3 5 6",
    "UPPER_DIAG_ROW, 0 1 2 3/0 4 5/0 6/0",
    "LOWER_DIAG_ROW, 0/1 0/2 4 0/3 5 6 0",
    "UPPER_COL, 1/2 4/3 5 6",
    "LOWER_COL, 1 2 3/4 5/6",
    "UPPER_DIAG_COL, 0/1 0/2 4 0/3 5 6 0",
    "LOWER_DIAG_COL, 0 1 2 3/0 4 5/0 6/0"
  })
  void readsEveryLayout(String layout, String weights) {
    Problem problem =
        read(
            "DIMENSION: 4/EDGE_WEIGHT_TYPE: EXPLICIT/EDGE_WEIGHT_FORMAT: "
                + layout
                + "/EDGE_WEIGHT_SECTION/"
                + weights);
    assertThat(distances(problem))
        .isEqualTo(new double[][] {{0, 1, 2, 3}, {1, 0, 4, 5}, {2, 4, 0, 6}, {3, 5, 6, 0}});
  }

  @ParameterizedTest
  @CsvSource({
    "EUC_2D, 0 0, 1.5 2, 3",
    "EUC_2D, 0 0, 1 1, 1",
    "EUC_3D, 0 0 0, 2 3 6, 7",
    "CEIL_2D, 0 0, 1 1, 2",
    "MAN_2D, 0 0, 1.3 -1.3, 3",
    "MAN_3D, 0 0 0, 1 2 3, 6",
    "MAX_2D, 0 0, 1.4 -2.5, 3",
    "MAX_3D, 0 0 0, 1 2 3, 3",
    "ATT, 0 0, 30 10, 10",
    "ATT, 0 0, 10 0, 4",
    // A degree of a great circle is 111.32 km, so 30 minutes are 55.66 and 90 minutes 166.99.
    "GEO, 0 0, 1 0, 112",
    "GEO, 0 0, 0 0.30, 56",
    "GEO, 0 0, 0.90 0, 167",
    "GEO, -0.30 5, 0.30 5, 112",
    "GEO, 3 3, 3 3, 1",
    "XRAY1, 359 0 0, 2 1 1, 300",
    "XRAY2, 0 0 0, 5 3 1, 400",
    "XRAY2, 0 0 0, 1 3 1, 200",
    "XRAY2, 0 0 0, 1 1 2.3, 200"
  })
  void appliesEveryDistanceRule(String type, String one, String other, double distance) {
    Problem problem =
        read(
            "DIMENSION: 2/EDGE_WEIGHT_TYPE: "
                + type
                + "/NODE_COORD_SECTION/1 "
                + one
                + "/2 "
                + other);
    assertThat(distances(problem)).isEqualTo(new double[][] {{0, distance}, {distance, 0}});
  }

  @Test
  void forgivesLooseSyntax() {
    Text text =
        text(
            "/name:a, b/COMMENT: x/COMMENT: y, z/TYPE :  TSP (a remark)/NODE_COORD_SECTION :/  2\t3e0   4//1 0 0"
                + "/DIMENSION 2/CAPACITY: 5/edge_weight_type:euc_2d");
    assertThat(read(text).places()).containsExactly(Place.at("1", 0, 0), Place.at("2", 3, 4));
    assertThat(text.warnings()).containsExactly("the key 'CAPACITY' is not applied");
  }

  @Test
  void displayDataGivesPointsButNotDistances() {
    Problem problem =
        read(
            "TYPE: ATSP/DIMENSION: 2/EDGE_WEIGHT_TYPE: EXPLICIT/EDGE_WEIGHT_FORMAT: FULL_MATRIX"
                + "/EDGE_WEIGHT_SECTION/0 7 9 0/DISPLAY_DATA_SECTION/1 0 0/2 3 4/EOF/anything");
    assertThat(problem.places().get(1).point()).isEqualTo(new Point(3, 4));
    assertThat(distances(problem)).isEqualTo(new double[][] {{0, 7}, {9, 0}});
  }

  @Test
  void aHamiltonianCycleProblemCountsTheEdgesThatItsGraphLacks() {
    String keys = "TYPE: HCP/DIMENSION: 3/EDGE_DATA_FORMAT: EDGE_LIST/";
    assertThat(distances(read(keys + "EDGE_DATA_SECTION/1 2/3 2/-1")))
        .isEqualTo(new double[][] {{0, 0, 1}, {0, 0, 0}, {1, 0, 0}});
    assertThatThrownBy(() -> read(keys)).hasMessageContaining("no EDGE_DATA_SECTION");
    assertThatThrownBy(() -> read(keys + "EDGE_DATA_SECTION/1 2 -1/EDGE_WEIGHT_SECTION/1 2 3"))
        .hasMessageContaining("an HCP has no distances");
  }

  @ParameterizedTest
  @CsvSource({"EDGE_LIST, 1 2/1 3/4 3/-1", "ADJ_LIST, 1 2 3 -1/2 -1/4 3 -1/-1"})
  void edgesThatAreNotListedAreMissing(String format, String edges) {
    String lines = SQUARE + "EDGE_DATA_FORMAT: " + format + "/EDGE_DATA_SECTION/" + edges;
    assertThat(distances(read(lines)))
        .isEqualTo(
            new double[][] {
              {0, 3, 5, HOLE}, {3, 0, HOLE, HOLE}, {5, HOLE, 0, 3}, {HOLE, HOLE, 3, 0}
            });
    assertThat(distances(read("TYPE: ATSP/" + lines))[2]).containsExactly(HOLE, HOLE, 0, HOLE);
  }

  @ParameterizedTest
  @CsvSource({
    "'', 0",
    "SALESMEN: 2, 0 0",
    "VEHICLES: 2/DEPOT_SECTION/3/-1, 2 2",
    "DEPOT_SECTION/2 4 -1, 1 3",
    "DEPOT_SECTION/2 4 -1/VEHICLES: 3, 1 3 1"
  })
  void dealsVehiclesToDepots(String lines, String starts) {
    Fleet fleet = read(SQUARE + lines).fleet();
    assertThat(IntStream.range(0, fleet.size()).mapToObj(v -> String.valueOf(fleet.start(v))))
        .containsExactly(starts.split(" "));
  }

  @Test
  void attachesFixedEdges() {
    Problem problem = read(SQUARE + "FIXED_EDGES_SECTION/1 3/-1");
    assertThat(problem.variants()).containsExactly("fixed-edges");
    assertThat(problem.attachment(FixedEdges.class).orElseThrow().edges())
        .containsExactly(new FixedEdges.Edge("1", "3"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          /4 0 4/ # / # line 6: NODE_COORD_SECTION has 3 rows, but DIMENSION is 4
          4 0 4 # 4 0 # line 7: a coordinate of node 4 (DIMENSION 4) is missing
          DIMENSION: 4 # DIMENSION: 3 # has 4 rows, but DIMENSION is 3
          DIMENSION: 4 # DIMENSION: 99999999999 # line 1: DIMENSION is '99999999999'
          DIMENSION: 4 # NAME: x # DIMENSION is missing
          2 3 0 # 2 NaN 0 # line 5: a coordinate of node 2 (DIMENSION 4) is 'NaN'
          2 3 0 # 2 3 0 1 # line 5: '1' is one word too many
          2 3 0 # 1 3 0 # line 5: the id '1' is a duplicate of line 4
          2 3 0 # 5 3 0 # line 5: the node's number is '5'
          EUC_2D # SPECIAL # line 2: EDGE_WEIGHT_TYPE 'SPECIAL' is not supported
          EUC_2D # EXPLICIT # DIMENSION is 4, but there is no EDGE_WEIGHT_SECTION
          NODE_COORD_SECTION/ # / # line 4: '1' is outside any section
          4 0 4 # 4 0 4/TYPE: SOP # line 8: TYPE 'SOP' is not supported
          4 0 4 # 4 0 4/DIMENSION: 4 # line 8: DIMENSION was given on line 1
          4 0 4 # 4 0 4/DEMAND_SECTION # line 8: 'DEMAND_SECTION' is no section
          4 0 4 # 4 0 4/DEPOT_SECTION/9/-1 # line 9: the node's number is '9'
          4 0 4 # 4 0 4/SALESMEN: 2/VEHICLES: 3 # VEHICLES differs from SALESMEN
          4 0 4 # 4 0 4/FIXED_EDGES_SECTION/1/-1 # ends in half an edge
          4 0 4 # 4 0 4/FIXED_EDGES_SECTION/2 2/-1 # joins node 2 to itself
          """)
  void namesWhatIsWrong(String sound, String damaged, String message) {
    assertThatThrownBy(() -> read(SQUARE.replace(sound, damaged)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          3 # 1/2 # line 6: EDGE_WEIGHT_SECTION has 2 numbers, but DIMENSION 3 as UPPER_ROW needs 3
          2000000 # 1 2 3 # DIMENSION 2000000 as UPPER_ROW needs 1999999000000
          3 # 1 2/NaN # line 6: the weight is 'NaN'
          3 # 1 2/-4 # line 6: the weight between nodes 2 and 3 is -4
          """)
  void namesWhatIsWrongWithAMatrix(int size, String weights, String message) {
    String keys = "/EDGE_WEIGHT_TYPE: EXPLICIT/EDGE_WEIGHT_FORMAT: UPPER_ROW/EDGE_WEIGHT_SECTION/";
    assertThatThrownBy(() -> read("DIMENSION: " + size + keys + weights))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void refusesAMatrixAboveTheLimit() {
    String rows =
        IntStream.rangeClosed(1, 10_001).mapToObj(n -> n + " 0 0/").collect(Collectors.joining());
    String keys = "DIMENSION: 10001/EDGE_WEIGHT_TYPE: EUC_2D/EDGE_DATA_FORMAT: EDGE_LIST/";
    assertThatThrownBy(() -> read(keys + "EDGE_DATA_SECTION/1 2 -1/NODE_COORD_SECTION/" + rows))
        .hasMessageContaining("a matrix may have 10000 places");
  }

  @Test
  void aFileCutAnywhereNamesDimension() {
    String whole = "NAME: a/" + SQUARE;
    for (int end = whole.indexOf("/EDGE"); end < whole.length() - 1; end++) {
      String cut = whole.substring(0, end);
      assertThatThrownBy(() -> read(cut))
          .as(cut)
          .isInstanceOf(InputException.class)
          .hasMessageContaining("DIMENSION");
    }
  }
}
