package org.equitour.objectives;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes numbers for messages, with enough digits to tell a figure from a cap just beside it. */
final class Figures {
  private static final MathContext DIGITS = new MathContext(8);

  private Figures() {}

  static String of(double value) {
    return BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros().toPlainString();
  }
}
