package org.equitour.toolkit.text;

import java.math.BigDecimal;
import java.math.MathContext;
import org.equitour.api.model.Problem;

/** Decimal numbers. Unlike the JDK, it takes none of NaN, Infinity, 0x1p3 and 5d. */
public final class Numbers {
  /** So many digits, and a power of ten with so many zeros, are exact in a double. */
  private static final int EXACT_DIGITS = 15;

  private Numbers() {}

  /** Returns the nearest double to a number such as -1.5 or 2e+03, or NaN for any other text. */
  public static double parse(String text) {
    return parse(text, 0, text.length());
  }

  /** As {@link #parse(String)}, for the characters from {@code from} up to {@code to}. */
  public static double parse(String text, int from, int to) {
    int at = afterSign(text, from, to);
    long mantissa = 0;
    int digits = 0;
    double divisor = 1;
    boolean fraction = false;
    for (; at < to; at++) {
      char c = text.charAt(at);
      if (c == '.' && !fraction) {
        fraction = true;
      } else if (isDigit(c)) {
        mantissa = mantissa * 10 + (c - '0');
        digits++;
        divisor *= fraction ? 10 : 1;
      } else {
        break;
      }
    }
    if (digits == 0 || (at < to && !isExponent(text, at, to))) {
      return Double.NaN;
    }
    if (at < to || digits > EXACT_DIGITS) {
      return Double.parseDouble(text.substring(from, to));
    }
    // One division of exact operands is rounded correctly (Clinger 1990).
    return (text.charAt(from) == '-' ? -mantissa : mantissa) / divisor;
  }

  /** Writes a finite value in full, without an exponent or needless zeros. */
  public static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** Writes a finite sum for a message, without the noise in its last digits. */
  public static String brief(double value) {
    return BigDecimal.valueOf(value)
        .round(new MathContext(10))
        .stripTrailingZeros()
        .toPlainString();
  }

  /** Writes 0 or more seconds as 8:05:00, to the nearest second. Hours count on past 24. */
  public static String clock(double seconds) {
    long whole = Math.round(seconds);
    return whole / 3600 + twoDigits(whole / 60 % 60) + twoDigits(whole % 60);
  }

  private static String twoDigits(long count) {
    return (count < 10 ? ":0" : ":") + count;
  }

  /** Returns whether a problem can hold the value as a coordinate, cost or time. */
  public static boolean inRange(double value) {
    return Math.abs(value) <= Problem.MAX_MAGNITUDE;
  }

  /** Returns whether the value is a whole number from {@code least} to {@code most}. */
  public static boolean isWhole(double value, int least, int most) {
    return value >= least && value <= most && value == Math.rint(value);
  }

  private static boolean isExponent(String text, int from, int to) {
    int digits = afterSign(text, from + 1, to);
    int at = digits;
    while (at < to && isDigit(text.charAt(at))) {
      at++;
    }
    return Character.toLowerCase(text.charAt(from)) == 'e' && at > digits && at == to;
  }

  private static int afterSign(String text, int at, int to) {
    return at < to && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
