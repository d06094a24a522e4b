package org.equitour.toolkit.text;

import org.equitour.api.InputException;
import org.equitour.api.io.Source;

/**
 * A cursor over words that blanks separate, line by line. Only {@link #advance} and {@link
 * #skipLine} leave the current line, so that a short row is an error and not a shift of columns.
 */
public final class Words {
  /** Spaces of no width, and marks of the direction of writing. */
  private static final String INVISIBLE = "\u200B\u2060\uFEFF\u200E\u200F\u202A\u202B\u202C\u202D";

  private final Source source;
  private final String text;
  private final int end;
  private int at;
  private int line;

  /** Starts at the top of a file. */
  public Words(Source source) {
    this(source, 0, source.text().length(), 1);
  }

  /** Scans the characters from {@code from}, which is on the given line, up to {@code to}. */
  public Words(Source source, int from, int to, int line) {
    this.source = source;
    this.text = source.text();
    this.at = from;
    this.end = to;
    this.line = line;
  }

  /** Returns the current line, counted from 1. */
  public int line() {
    return line;
  }

  /** Returns the cursor's offset in the text. */
  public int position() {
    return at;
  }

  /** Moves to the next word, on this line or a later one. If there is none, the line stays. */
  public boolean advance() {
    int lines = 0;
    for (; at < end && isBlank(text.charAt(at)); at++) {
      lines += text.charAt(at) == '\n' ? 1 : 0;
    }
    line += at < end ? lines : 0;
    return at < end;
  }

  /** Moves to the next word of this line, and returns whether there is one. */
  public boolean hasWord() {
    while (at < end && text.charAt(at) != '\n' && isBlank(text.charAt(at))) {
      at++;
    }
    return at < end && text.charAt(at) != '\n';
  }

  /** Returns the next word of this line without taking it; empty if there is none. */
  public String peek() {
    return hasWord() ? text.substring(at, wordEnd()) : "";
  }

  /** Takes the next word of this line. {@code what} names it in an error, as in "the id". */
  public String word(String what) {
    int from = take(what);
    return text.substring(from, at);
  }

  /** Takes a number that a problem can hold. */
  public double number(String what) {
    int from = take(what);
    double value = Numbers.parse(text, from, at);
    if (!Numbers.inRange(value)) {
      throw wrong(what, from, "a number such as 12.5, within 1e15 of 0");
    }
    return value;
  }

  /** Takes a number that is 0 or more. */
  public double amount(String what) {
    int from = take(what);
    double value = Numbers.parse(text, from, at);
    if (!(value >= 0 && Numbers.inRange(value))) {
      throw wrong(what, from, "a number from 0 to 1e15");
    }
    return value;
  }

  /** Takes a whole number from {@code least} to {@code most}. */
  public int integer(String what, int least, int most) {
    int from = take(what);
    double value = Numbers.parse(text, from, at);
    if (!Numbers.isWhole(value, least, most)) {
      throw wrong(what, from, "a whole number from " + least + " to " + most);
    }
    return (int) value;
  }

  /** Skips the rest of this line. */
  public void skipLine() {
    int lineEnd = text.indexOf('\n', at);
    at = lineEnd < 0 ? end : Math.min(lineEnd, end);
  }

  /** Checks that the line ends here. {@code form} is what it should hold, as in "id x y". */
  public void endLine(String form) {
    if (hasWord()) {
      throw error(Excerpts.quote(peek()) + " is one word too many; write the line as: " + form);
    }
  }

  /** Returns an error at the current line. */
  public InputException error(String message) {
    return source.error(line, message);
  }

  private int take(String what) {
    if (!hasWord()) {
      throw error(what + " is missing; complete the line");
    }
    int from = at;
    at = wordEnd();
    return from;
  }

  private InputException wrong(String what, int from, String remedy) {
    return error(what + " is " + Excerpts.quote(text.substring(from, at)) + "; give " + remedy);
  }

  private int wordEnd() {
    int to = at;
    while (to < end && !isBlank(text.charAt(to))) {
      to++;
    }
    return to;
  }

  /**
   * Returns whether a character is a space of any kind, a line end or another control code, or one
   * of the invisible marks that come with text copied from a web page.
   */
  public static boolean isBlank(char c) {
    return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || INVISIBLE.indexOf(c) >= 0));
  }
}
