package org.equitour.variants.mtsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equitour.api.InputException;
import org.equitour.api.io.ProblemReader;
import org.equitour.api.model.Place;
import org.equitour.api.model.Problem;
import org.equitour.api.model.Vehicle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadersTest {
  /** Reads with the one reader that recognises the text. Takes a slash for a line end. */
  private static Problem read(String lines) {
    Text text = new Text("in", lines.replace('/', '\n'));
    List<ProblemReader> readers =
        Stream.of(new MtspReader(), new MultiDepotReader())
            .filter(r -> r.recognises(text))
            .toList();
    assertThat(readers).hasSize(1);
    return readers.get(0).read(text).build();
  }

  @ParameterizedTest
  @CsvSource({"EUC_2D 3 2, 2.5", "EUC_2D 2, 2.5", "EUC_2D 2 2, 2.5", "ATT 3 2, 1"})
  void readsOneDepot(String header, double distance) {
    Problem problem = read("tiny " + header + "/1 0 0//2\t1.5e0\t2/3 9 9/EOF/");
    assertThat(problem.places()).extracting(Place::id).containsExactly("1", "2", "3");
    assertThat(problem.fleet().size()).isEqualTo(2);
    assertThat(problem.travel().distance(0, 1)).isEqualTo(distance);
  }

  @Test
  void readsSeveralDepots() {
    Problem problem = read("md 2 2 9.5/1 0 0 2/2 5 5 1//1 1.5 2 0.3/2 7 7 0.4/");
    assertThat(problem.places()).extracting(Place::id).containsExactly("D1", "D2", "1", "2");
    assertThat(IntStream.range(0, problem.fleet().size()).mapToObj(problem.fleet()::vehicle))
        .containsExactly(
            Vehicle.named("1").from("D1"),
            Vehicle.named("2").from("D1"),
            Vehicle.named("3").from("D2"));
    assertThat(problem.travel().distance(0, 2)).isEqualTo(2.5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "EDGE_WEIGHT_TYPE EUC_2D\nDIMENSION 2",
        "NAME: a\n",
        "id x y\n1 2 3",
        "Stops 21 12 2026\nid,x,y"
      })
  void leavesOtherFormatsAlone(String text) {
    assertThat(new MtspReader().recognises(new Text("in", text))).isFalse();
    assertThat(new MultiDepotReader().recognises(new Text("in", text))).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          t EUC_2D 3 2/1 0 0/2 1 1/ # line 3: there are 2 rows, but the header calls for 3
          t EUC_2D 2/1 0 0/2 1 # line 3: a coordinate of place 2 is missing
          t EUC_2D 2/1 0 0/2 NaN 1 # line 3: a coordinate of place 2 is 'NaN'
          t EUC_2D 2/1 0 0/1 1 1 # line 3: the id '1' is a duplicate of line 2
          t EUC_2D 3 0/1 0 0 # line 1: the number of salesmen is '0'
          md 2 1 9/1 0 0 1//1 1 1 0 # line 4: there are 2 rows, but the header calls for 3
          md 1 1 9/1 0 0 0//1 1 1 0 # line 2: the number of salesmen at D1 is '0'
          """)
  void namesWhatIsWrong(String lines, String message) {
    assertThatThrownBy(() -> read(lines))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
