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
    return read(ids, Text.of(lines.replace('/', '\n')));
  }

  private static Travel read(String ids, Text text) {
    ProblemBuilder problem = Problem.builder();
    ids.chars().forEach(id -> problem.place(Character.toString(id), id, 0));
    new MatrixTableReader().read(text, problem);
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
          abc # c,b,a,from/2,1,0,a/-,0,3.5,b/0,6,5,c
          abc # From,A,B,C,Remarks/a,0,1,2,new/b,3.5,0,-,/c,5,6,0,old/Total,8.5,7,2,
          abc # Exported,2030/By,me/,,,,/,,a,b,c/,a,0,1,2/,b,3.5,0,-/,c,5,6,0
          abc # Costs, Monday/0 1 2/3.5 0 -/5 6 0
          abc # km,a,b,c/a,0,0.001,0.002/b,0.0035,0,-/c,0.005,0.006,0
          abc # Origin,Destination,Distance/a,b,1/a,c,2/b,a,3.5/c,a,5/c,b,6/c,z,9/c,c,0
          123 # 3,2,1,id/2,1,0,1/-,0,3.5,2/0,6,5,3
          123 # id,3,1,2/2,-,3.5,0/3,0,5,6/1,2,0,1
          123 # 3,1,2/2,-,3.5,0/3,0,5,6/1,2,0,1
          123 # 3,1,2/0,5,6/2,0,1/-,3.5,0
          012 # 0,1,2/3.5,0,-/5,6,0
          012 # 0,1,2/0,1,2/3.5,0,-/5,6,0
          123 # ,1,2,3/1,0,1,2/2,3.5,0,-/3,5,6,0
          """)
  void readsTheSameCostsHoweverLabelled(String ids, String lines) {
    assertThat(new MatrixTableReader().recognises(Text.of(lines.replace('/', '\n')))).isTrue();
    Travel travel = read(ids, lines);
    assertThat(IntStream.range(0, 9).mapToDouble(i -> travel.distance(i / 3, i % 3)).toArray())
        .containsExactly(0, 1, 2, 3.5, 0, Matrix.MISSING, 5, 6, 0);
    assertThat(travel.timed()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          ,a,b,c/a,0/b,1,0/c,2,3,0 # only one half is filled in
          0,1,2/,0,3/,,0 # only one half is filled in
          from,to,distance/a,b,1/c,a,2/b,c,3 # each pair of places is listed once
          """)
  void halfOfTheCostsServeBothWays(String lines, String warning) {
    Text text = Text.of(lines.replace('/', '\n'));
    Travel travel = read("abc", text);
    assertThat(IntStream.range(0, 9).mapToDouble(i -> travel.distance(i / 3, i % 3)).toArray())
        .containsExactly(0, 1, 2, 1, 0, 3, 2, 3, 0);
    assertThat(text.warnings()).singleElement().asString().contains(warning);
  }

  @Test
  void warnsIfRowsAndColumnsSeemToDifferInOrder() {
    Text text = Text.of("c,a,b\n2,0,1\n4,3,0\n0,5,6\n");
    read("abc", text);
    assertThat(text.warnings()).singleElement().asString().contains("not on the diagonal");
  }

  @Test
  void aListMayGiveDistancesAndDurations() {
    Travel travel = read("ab", "from,to,distance_km,time (min)/a,b,1.5,2/b,a,2,0:03:30");
    assertThat(travel.distance(0, 1)).isEqualTo(1500);
    assertThat(travel.duration(0, 1)).isEqualTo(120);
    assertThat(travel.duration(1, 0)).isEqualTo(210);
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
          ab # ,a,b/a,0,1/,1,0 # line 3: the row has no id
          ab # nothing # there are no costs
          ab # from,to,cost/a,b,1/a,b,2 # line 3: for 'a', to is 'b'; give each arc only once
          ab # from,to,cost/a,b,x # line 2: for 'a', distance is 'x'
          ab # 0,0:05:00/0:04:00,0 # 'time' in its corner
          """)
  void namesWhatIsWrong(String ids, String lines, String message) {
    assertThatThrownBy(() -> read(ids, lines))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
