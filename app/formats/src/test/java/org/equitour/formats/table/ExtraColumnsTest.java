package org.equitour.formats.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.equitour.api.model.Place;
import org.equitour.formats.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExtraColumnsTest {
  private static List<Map<String, Double>> values(Text text) {
    return new StopTableReader().read(text).places().stream().map(Place::values).toList();
  }

  @Test
  void numbersReachThePlacesUnderTheirHeading() {
    Text text =
        Text.of("id;x;y;demand;Pick-up (kg);note\nd;0;0;;;gate\na;1;1;2;-1,5;12\nb;2;2;;0\n");
    assertThat(values(text))
        .containsExactly(Map.of(), Map.of("demand", 2.0, "pickup", -1.5), Map.of("pickup", 0.0));
    assertThat(text.warnings()).isEmpty();
  }

  @Test
  void everyColumnThatHoldsSomethingBecomesANoteAsTyped() {
    Text text =
        Text.of("Name,id,,x,y,Phone,Unused,Phone,Address\nAnn,a,*,0,0,007,,1.50,\"High St\n1\"\n");
    assertThat(new StopTableReader().read(text).places().get(0).notes())
        .containsExactly(
            Map.entry("Name", "Ann"),
            Map.entry("column 3", "*"),
            Map.entry("Phone", "007"),
            Map.entry("Phone (column 8)", "1.50"),
            Map.entry("Address", "High St\n1"));
  }

  @ParameterizedTest
  @CsvSource({
    "servcie, 5, name it service",
    "latest (fortnights), 2, name it latest",
    "Total demand, 2, name it demand",
    "Lieferzeit, 8:30, 'name it earliest, latest, window or service'"
  })
  void warnsOfAColumnThatMayBeMeantAsARule(String heading, String cell, String warning) {
    Text text = Text.of("id,x,y,%s\na,1.5,2,%s\n".formatted(heading, cell));
    values(text);
    assertThat(text.warnings()).singleElement().asString().contains(heading, warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"price|\"1,234\"", "price|1e99", "price|''", "latest (fortnights)|2", "%|5"})
  void aDoubtfulColumnIsLeftOutAndIsNoError(String heading, String cell) {
    Text text = Text.of("id,x,y,%s\na,1.5,2,%s\n".formatted(heading, cell));
    assertThat(values(text)).containsExactly(Map.of());
  }

  @Test
  void ofTwoColumnsWithOneNameTheFirstIsKept() {
    assertThat(values(Text.of("id,x,y,size (m),size (ft)\na,1,2,3,10\n")))
        .containsExactly(Map.of("size", 3.0));
  }
}
