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
    assertThat(text.warnings())
        .containsExactly(
            "these columns count only if a plugin reads them: 'Pick-up (kg)'",
            "these columns are not read: 'note'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"price|\"1,234\"", "price|1e99", "price|''", "latest (fortnights)|2", "%|5"})
  void aDoubtfulColumnIsLeftOutAndIsNoError(String heading, String cell) {
    Text text = Text.of("id,x,y,%s\na,1.5,2,%s\n".formatted(heading, cell));
    assertThat(values(text)).containsExactly(Map.of());
    assertThat(text.warnings()).containsExactly("these columns are not read: '" + heading + "'");
  }

  @Test
  void ofTwoColumnsWithOneNameTheFirstIsKept() {
    assertThat(values(Text.of("id,x,y,size (m),size (ft)\na,1,2,3,10\n")))
        .containsExactly(Map.of("size", 3.0));
  }
}
