package org.equitour.formats.tsplib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.equitour.api.InputException;
import org.equitour.api.model.Place;
import org.equitour.api.model.Problem;
import org.equitour.formats.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ColorsTest {
  /** The rows of colours begin on line 12. */
  private static final String HEAD =
      "TYPE: CTSP/DIMENSION: 5/SALESMEN: 3/EDGE_WEIGHT_TYPE: EUC_2D/NODE_COORD_SECTION/"
          + "1 0 0/2 1 1/3 5 0/4 0 5/5 9 9/CTSP_SET_SECTION/";

  private static Problem read(String lines) {
    return new TsplibReader().read(Text.of(lines.replace('/', '\n'))).build();
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 2 4 -1/2 -1/3 5 -1", "3 5 -1 2 -1/1 2/4/-1/-1/DEPOT_SECTION/1/-1/EOF"})
  void aColourLimitsItsCitiesToOneVehicle(String rows) {
    Problem problem = read(HEAD + rows);

    assertThat(problem.places().stream().map(Place::vehicles).map(List::copyOf))
        .containsExactly(List.of(), List.of("1"), List.of(), List.of("1"), List.of("3"));
    assertThat(problem.fleet().size()).isEqualTo(3);
    assertThat(problem.objective()).isEqualTo("min-sum");
    assertThat(problem.travel().distance(0, 1)).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 2 -1/2 2 -1/3 -1|13|node 2 is listed for salesman 1 on line 12 already; list it once",
        "1 2 2 -1/2 -1/3 -1|12|node 2 is listed for salesman 1 on line 12 already",
        "1 2 -1/1 3 -1/3 -1|13|salesman 1 has a row on line 12 already; give each salesman one",
        "1 2 -1/4 3 -1|13|the salesman's number (SALESMEN 3)",
        "1 2 -1/2 6 -1/3 -1|13|the node's number",
        "1 1 -1/2 -1/3 -1|12|node 1 is a depot",
        "1 1 -1/2 3 -1/3 -1/DEPOT_SECTION/3/-1|13|node 3 is a depot",
        "1 4/2 5 -1/3 -1|14|no row for salesman 2 of 3; end each row with -1, and write '2 -1'",
        "1 2 -1/2 -1/3 4|14|the row of salesman 3 has no closing -1; add it"
      })
  void aFaultyRowIsNamedWithItsLine(String rows, int line, String message) {
    assertThatThrownBy(() -> read(HEAD + rows))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("line " + line, message);
  }

  @Test
  void theTypeTheCountAndTheSectionGoTogether() {
    String file = HEAD + "1 2 -1/2 -1/3 -1";
    assertThatThrownBy(() -> read(file.replace("SALESMEN: 3/", "")))
        .hasMessageContainingAll("line 1", "add a line like SALESMEN");
    assertThatThrownBy(() -> read(HEAD.replace("CTSP_SET_SECTION/", "")))
        .hasMessageContaining("CTSP_SET_SECTION is missing");
    assertThatThrownBy(() -> read(file.replace("TYPE: CTSP", "TYPE: TSP")))
        .hasMessageContainingAll("line 11", "no section that is read for this TYPE");
  }
}
