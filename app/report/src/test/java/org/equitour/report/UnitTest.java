package org.equitour.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalTime;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0 s, 0 s",
    "12.34, 12.3 s, 12.3 s",
    "59.7, 1 min, 1 min",
    "125, 2 min, 2 min 05 s",
    "3599.6, 1 h 00 min, 1 h 00 min",
    "7170, 2 h 00 min, 2 h 00 min",
    "90300, 25 h 05 min, 25 h 05 min"
  })
  void durationsCarryWhenTheyRound(double seconds, String coarse, String fine) {
    assertThat(Unit.duration(false).of(seconds)).isEqualTo(coarse);
    assertThat(Unit.duration(true).of(seconds)).isEqualTo(fine);
  }

  @Property(tries = 200)
  void clockTimesAgreeWithTheJdk(@ForAll @IntRange(max = 1439) int minute) {
    String time = LocalTime.ofSecondOfDay(60L * minute).toString();

    assertThat(Unit.clock(false, true).of(60.0 * minute + 29)).isEqualTo(time);
    assertThat(Unit.clock(false, true).of(60.0 * minute + 86_400)).isEqualTo(time + " +1 d");
  }

  @Test
  void numbersKeepWhatMatters() {
    assertThat(Unit.plain(1234567).of(-1234567)).isEqualTo("-1\u202f234\u202f567");
    assertThat(Unit.plain(0.00123).of(0.00123)).isEqualTo("0.0012300");
    assertThat(Unit.plain(10, 20).of(12.5)).isEqualTo("12.500");
    assertThat(Unit.exact(0.1 + 0.2)).isEqualTo("0.3");
    assertThat(Unit.metres(900).of(450.4)).isEqualTo("450 m");
    assertThat(Unit.percent(1e-7)).isEqualTo("< 0.01%");
  }

  @Property(tries = 200)
  void anAxisCoversItsAmountsWithAFewTicks(
      @ForAll @DoubleRange(max = 1e12) double least, @ForAll @DoubleRange(max = 1e6) double span) {
    Axis axis = Axis.covering(least, least + span, 1, 100, 0);

    assertThat(axis.ticks()).hasSizeBetween(2, 8);
    assertThat(axis.at(least)).isBetween(axis.at(least + span), 100.0);
    assertThat(axis.at(least + span)).isGreaterThanOrEqualTo(0);
  }
}
