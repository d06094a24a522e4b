package org.equitour.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;

/** Writes amounts of one kind for people to read, the same in every locale. */
interface Unit {
  String of(double amount);

  /**
   * Returns a unit with no name, and as many decimals as suit these numbers: none if all are whole.
   */
  static Unit plain(double... numbers) {
    boolean whole = Arrays.stream(numbers).allMatch(number -> number == Math.rint(number));
    double largest = Arrays.stream(numbers).map(Math::abs).max().orElse(0);
    int decimals = (int) Math.max(1, Math.min(12, 4 - Math.floor(Math.log10(largest))));
    return amount -> fixed(amount, whole && amount == Math.rint(amount) ? 0 : decimals);
  }

  /** Returns kilometres, or metres if the longest route is a short walk. */
  static Unit metres(double longest) {
    return amount ->
        longest < 1000
            ? fixed(amount, 0) + " m"
            : fixed(amount / 1000, longest < 10_000 ? 2 : 1) + " km";
  }

  /** Returns lengths of time to the minute, or to the second. Less than a minute is in seconds. */
  static Unit duration(boolean seconds) {
    return amount -> {
      long whole = Math.round(amount);
      if (whole < 60) {
        return exact(Math.round(amount * 10) / 10.0) + " s";
      } else if (seconds && whole < 3600) {
        return whole / 60 + " min" + (whole % 60 == 0 ? "" : " " + twoDigits(whole % 60) + " s");
      }
      long minutes = Math.round(amount / 60);
      return minutes < 60
          ? minutes + " min"
          : minutes / 60 + " h " + twoDigits(minutes % 60) + " min";
    };
  }

  /** Returns moments as 08:30 and 01:15 +1 d, or as +0:45 after the departure. */
  static Unit clock(boolean seconds, boolean timeOfDay) {
    return amount -> {
      long whole = seconds ? Math.round(amount) : 60 * Math.round(amount / 60);
      long days = Math.floorDiv(whole, 86_400);
      long rest = Math.floorMod(whole, 86_400);
      String tail = ":" + twoDigits(rest / 60 % 60) + (seconds ? ":" + twoDigits(rest % 60) : "");
      return timeOfDay
          ? twoDigits(rest / 3600) + tail + (days == 0 ? "" : (days > 0 ? " +" : " ") + days + " d")
          : "+" + whole / 3600 + tail;
    };
  }

  /** Writes a number as it was typed, without the noise that sums of doubles gather. */
  static String exact(double number) {
    if (!Double.isFinite(number)) {
      return fixed(number, 0);
    }
    BigDecimal digits = BigDecimal.valueOf(number).round(new MathContext(12)).stripTrailingZeros();
    return fixed(number, Math.max(0, digits.scale()));
  }

  /** Groups thousands by a narrow space, which no reader takes for a decimal mark. */
  static String fixed(double number, int decimals) {
    if (!Double.isFinite(number)) {
      return Double.isNaN(number) ? "–" : number > 0 ? "∞" : "-∞";
    }
    BigDecimal rounded = BigDecimal.valueOf(number).setScale(decimals, RoundingMode.HALF_UP);
    StringBuilder text = new StringBuilder(rounded.abs().toPlainString());
    int digits = text.length() - (decimals > 0 ? decimals + 1 : 0);
    for (int at = digits - 3; digits > 4 && at > 0; at -= 3) {
      text.insert(at, '\u202F');
    }
    return (rounded.signum() < 0 ? "-" : "") + text;
  }

  /** A share that is not nothing never shows as 0%. */
  static String percent(double share) {
    return share > 0 && share < 0.00005
        ? "< 0.01%"
        : fixed(100 * share, share == 0 ? 0 : share < 0.01 ? 2 : 1) + "%";
  }

  static String count(long count, String noun) {
    return fixed((double) count, 0) + " " + noun + (count == 1 ? "" : "s");
  }

  private static String twoDigits(long number) {
    return (number < 10 ? "0" : "") + number;
  }
}
