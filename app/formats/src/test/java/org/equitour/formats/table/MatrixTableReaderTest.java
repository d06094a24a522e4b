package org.equitour.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.equitour.api.InputException;
import org.equitour.api.model.Matrix;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.Travel;
import org.equitour.formats.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatrixTableReaderTest {
  /** Takes a place for each character of the ids, and a slash for a line end. */
  private static Travel read(String ids, String lines) {
    ProblemBuilder problem = Problem.builder();
    ids.chars().forEach(id -> problem.place(Character.toString(id), id, 0));
    new MatrixTableReader().read(Text.of(lines.replace('/', '\n')), problem);
    return problem.build().travel();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          abc # 0,1,2/3.5,0,/5,6,0
          abc # Distances,,/,1,2/3.5,,-/5,6,//
          abc # 0;1;2/3,5;0;Inf/5;6;0
          abc # 0 1 2/3.5   0 -/ 5 6 0
          abc # ,c,a,b/b,-,3.5,0/c,0,5,6/a,2,0,1
          abc # from,a,z,b,c/a,0,9,1,2/z,9,0,9,9/b,3.5,9,0,-/c,5,9,6,0
          abc # a,b,c/0,1,2/3.5,0,-/5,6,0
          abc # a,b,c/a,0,1,2/b,3.5,0,-/c,5,6,0
          abc # a,0,1,2/b,3.5,0,-/c,5,6,0
          012 # 0,1,2/3.5,0,-/5,6,0
          012 # 0,1,2/0,1,2/3.5,0,-/5,6,0
          123 # ,1,2,3/1,0,1,2/2,3.5,0,-/3,5,6,0
          """)
  void readsTheSameCostsHoweverLabelled(String ids, String lines) {
    Travel travel = read(ids, lines);
    assertThat(IntStream.range(0, 9).mapToDouble(i -> travel.distance(i / 3, i % 3)).toArray())
        .containsExactly(0, 1, 2, 3.5, 0, Matrix.MISSING, 5, 6, 0);
    assertThat(travel.timed()).isFalse();
  }

  @Test
  void aUnitOfTimeInTheCornerGivesDurations() {
    Travel travel = read("ac", "Minutes,a,c/a,0,2/c,3,0");
    assertThat(travel.duration(1, 0)).isEqualTo(180);
    assertThat(travel.distance(1, 0)).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          ab # 0,1 # there is no row for 'b'
          ab # 0,1/1,0/2,2 # line 3: there are more rows than the 2 places
          abc # 0,1,2/1,0/2,2,0 # line 2: the row has 2 costs for 3 places
          ab # 0,1,2/1,0,2/2,2,0 # line 1: the row has 3 costs for 2 places
          ab # 0,1/NaN,0 # line 2: the cost from 'b' to 'a' is 'NaN'
          ab # 0,NaN/1,0 # line 1: the cost from 'a' to 'b' is 'NaN'
          ab # 0,-1/1,0 # line 1: the cost from 'a' to 'b' is '-1'
          ab # ,a,x/a,0,1/x,1,0 # line 1: the header has no column for 'b'
          123 # ,1,2/1,0,5/2,5,0 # line 1: the header has no column for '3'
          ab # ,a,b,a/a,0,1,0 # line 1: two columns are headed 'a'
          ab # ,a,b/a,0,1/a,1,0 # line 3: the id 'a' is a duplicate of line 2
          ab # b,0,1/a,1,0 # line 1: the row is for 'b' where 'a' is due
          ab # ,a,b/,0,1 # line 2: the row has no id
          ab # nothing # there are no costs
          """)
  void namesWhatIsWrong(String ids, String lines, String message) {
    assertThatThrownBy(() -> read(ids, lines))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
