package org.equitour.toolkit.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "-",
        ".",
        "NaN",
        "Infinity",
        "0x1p3",
        "5d",
        "1f",
        "1e",
        "1e+",
        "1.2.3",
        "1,5",
        " 1",
        "e5",
        "1e5x",
        "--1"
      })
  void takesOnlyDecimals(String text) {
    assertThat(Numbers.parse(text)).isNaN();
  }

  @ParameterizedTest
  @CsvSource({"+3, 3", "-.5, -0.5", "7., 7", "007, 7", "2.5E+02, 250", "1e-2, 0.01"})
  void takesEveryFormOfDecimal(String text, double value) {
    assertThat(Numbers.parse("x" + text + "9", 1, text.length() + 1)).isEqualTo(value);
  }

  @Property(tries = 2000, seed = "1")
  void roundsAsTheJdkDoes(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    StringBuilder digits = new StringBuilder();
    random.ints(1 + random.nextInt(24), 0, 10).forEach(digits::append);
    String text = digits.insert(random.nextInt(digits.length() + 1), '.').toString();
    double value = Double.parseDouble(text);
    assertThat(Numbers.parse(text)).isEqualTo(value);
    assertThat(Numbers.parse(Numbers.plain(value))).isEqualTo(value);
  }
}
