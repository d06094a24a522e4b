package org.equitour.formats.table;

import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Keeps text from being run or rewritten by a spreadsheet program that opens a CSV file. Quotes do
 * not do that, so such text gets an apostrophe in front, as it would when typed.
 */
final class Guard {
  private static final String MARK = "'";

  /** The first characters of a formula, also in their wide forms, and the mark itself. */
  private static final String TRIGGERS = "=+-@＝＋－＠'";

  /** A number that is shown and saved as it is written. */
  private static final Pattern STABLE = Pattern.compile("0|-?[1-9]\\d{0,10}");

  private static final Pattern DECIMAL = Pattern.compile("-?(0|[1-9]\\d{0,10})[.,]\\d+");

  /** Digits that are no quantity: 007, or a long code. */
  private static final Pattern CODE = Pattern.compile("0[\\d ]+|\\d{12,}");

  /** Whatever may pass for a number, an amount, a date, a time or a truth value in some locale. */
  private static final Pattern CONVERTIBLE =
      Pattern.compile(
          "(?i)true|false|#.*[!?A]|(?=.*\\d)(?:[-+\\d.,:/%()\\h\\p{Sc}]|(?<=\\d)[et](?=[-+\\d])"
              + "|(?:[ap]m|(?<=\\h)[ap])$|(?:jan|febr?)(?:uary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?"
              + "|aug(?:ust)?|(?:sept?|nov|dec)(?:ember)?|oct(?:ober)?)++");

  private Guard() {}

  /** Guards text that must come back exactly. */
  static String id(String text) {
    boolean safe =
        STABLE.matcher(text).matches() || !(triggers(text) || CONVERTIBLE.matcher(text).matches());
    return safe ? text : MARK + text;
  }

  /** Guards text for people, in which numbers and dates may become such. */
  static String note(String text) {
    boolean number = STABLE.matcher(text).matches() || DECIMAL.matcher(text).matches();
    return !number && (triggers(text) || CODE.matcher(text).matches()) ? MARK + text : text;
  }

  /** Some programs pass over blanks before a formula, and so does the reader before an id. */
  private static boolean triggers(String text) {
    return !text.isEmpty() && (TRIGGERS.indexOf(text.charAt(0)) >= 0 || text.charAt(0) <= ' ');
  }

  /**
   * Returns the id in a cell, which a spreadsheet program may have saved with or without its mark.
   */
  static String lifted(String cell, Predicate<String> known) {
    String bare = cell.startsWith(MARK) ? cell.substring(1) : cell;
    return known.test(bare) || !known.test(cell) ? bare : cell;
  }
}
