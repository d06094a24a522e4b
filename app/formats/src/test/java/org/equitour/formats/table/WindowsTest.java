package org.equitour.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.equitour.formats.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowsTest {
  private static Map<String, Double> window(String header, String cells) {
    Text text = Text.of("id;x;y;" + header + "\na;0;0;" + cells + "\n");
    return new StopTableReader().read(text).places().get(0).values();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          earliest;latest # 30600;50400
          earliest;latest # 08:30:00.000;14:00
          Window start;Window end # 8.30 a.m.;2PM
          Opens;Closes # 8h30;14h
          earliest;latest # 8.30 Uhr;14 Uhr
          earliest (h);latest [min] # 8,5;840
          earliest;latest # 2030-03-04T08:30:00+01:00;2030-03-04T14:00:00+01:00
          earliest;latest # 4/3/2030 8:30 AM;4/3/2030 2:00 PM
          earliest;latest # 4 Mar 2030 08:30;4 Mar 2030 14:00
          Time window # 8:30-14:00
          window # 8:30 am to 2 pm
          window (h) # 8.5 – 14
          """)
  void readsTheSameWindowHoweverWritten(String header, String cells) {
    assertThat(window(header, cells)).isEqualTo(Map.of("earliest", 30_600.0, "latest", 50_400.0));
  }

  @Test
  void laterDaysCountOn() {
    assertThat(window("earliest;latest", "2032-02-28 12:00 am;2032-03-01 noon"))
        .isEqualTo(Map.of("earliest", 0.0, "latest", 60 * 3600.0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          window # 9-17 # two times of day
          window # 1:00-3:00 pm # two times of day
          window # 8:00-12:00, 14:00-16:00 # two times of day
          window # 22:00-6:00 # as in 25:30
          window;latest # 8:00-9:00;9:00 # rename or remove one
          latest # 13:00 pm # latest is '13:00 pm'
          latest # 2030-03-04 # latest is '2030-03-04'
          earliest;latest # 1/2/2030 8:00;2/2/2030 9:00 # write all dates as in 2030-12-31
          earliest;latest # 2030-03-04T08:00Z;2030-03-04T12:00+01:00 # one time zone
          """)
  void namesWhatIsUnclear(String header, String cells, String message) {
    assertThatThrownBy(() -> window(header, cells)).hasMessageContaining(message);
  }
}
