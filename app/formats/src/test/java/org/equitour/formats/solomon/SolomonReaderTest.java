package org.equitour.formats.solomon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.equitour.api.InputException;
import org.equitour.api.model.Place;
import org.equitour.api.model.Point;
import org.equitour.api.model.Problem;
import org.equitour.api.model.Workload;
import org.equitour.formats.Text;
import org.equitour.formats.table.StopTableReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolomonReaderTest {
  private static final String FILE =
      """
      Tiny

      VEHICLE
      NUMBER     CAPACITY
        3         50

      CUSTOMER
      CUST NO.  XCOORD.   YCOORD.    DEMAND   READY TIME  DUE DATE   SERVICE   TIME

          0      0   0    0    0   500    0
          1      2   2   10   20    90   15
          2     -6   8   25    0   200    5
      """;

  private static Problem read(String text) {
    assertThat(new SolomonReader().recognises(Text.of(text))).isTrue();
    assertThat(new StopTableReader().recognises(Text.of(text))).isFalse();
    return new SolomonReader().read(Text.of(text)).build();
  }

  @Test
  void readsPlacesFleetAndRules() {
    Problem problem = read(FILE);
    assertThat(problem.places()).extracting(Place::id).containsExactly("0", "1", "2");
    assertThat(problem.places().get(1))
        .isEqualTo(
            new Place(
                "1",
                new Point(2, 2),
                15,
                List.of(),
                Map.of("demand", 10.0, "earliest", 20.0, "latest", 90.0)));
    assertThat(problem.fleet().size()).isEqualTo(3);
    assertThat(problem.fleet().vehicle(2).values()).isEqualTo(Map.of("capacity", 50.0));
    assertThat(problem.fleet().minStops(0)).isZero();
    assertThat(problem.objective()).isEqualTo("min-sum");
    assertThat(problem.workload()).isEqualTo(Workload.DISTANCE);
    assertThat(problem.variants()).containsExactly("capacities", "time-windows");
  }

  @Test
  void distancesAndTimesAreCutOffAfterOneDecimal() {
    Problem problem = read(FILE.replace("2   2", "1   2"));
    assertThat(problem.travel().distance(0, 1)).isEqualTo(2.2);
    assertThat(problem.travel().duration(1, 2)).isEqualTo(9.2);
    assertThat(read(FILE.replace("2   2", "1   3")).travel().distance(0, 1)).isEqualTo(3.1);
  }

  @Test
  void caseTabsTitlesAndAnEndMarkDoNotMatter() {
    String other = FILE.toLowerCase(Locale.ROOT).replaceAll(" {2,}", "\t") + "EOF\n";
    assertThat(read(other).places()).isEqualTo(read(FILE).places());
    assertThat(read(FILE.replace("Tiny", "Number 5, by hand")).places())
        .isEqualTo(read(FILE).places());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          3 +50 # 0 50 # line 5: the number of vehicles is '0'
          3 +50 # 3 # line 5: the capacity is missing
          90 +15 # 90 # line 11: the service time of place '1' is missing
          90 +15 # 90 15 7 # line 11: '7' is one word too many
          20 +90 # 95 90 # line 11: the ready time of place '1' is after its due date
          25 # -25 # line 12: the demand of place '2' is '-25'
          2 +-6 # 1 -6 # line 12: the id '1' is a duplicate of line 11
          (?s)TIME\\n.* # TIME # line 8: there are no places
          """)
  void namesWhatIsWrong(String pattern, String replacement, String message) {
    assertThatThrownBy(() -> read(FILE.replaceFirst(pattern, replacement)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
