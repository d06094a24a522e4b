package org.equitour.toolkit.text;

import java.util.List;
import java.util.stream.Collectors;
import org.equitour.api.io.Source;

/** Short pieces of a file that may be huge. */
public final class Excerpts {
  private static final int HEAD = 16_384;
  private static final int QUOTED = 60;
  private static final int LISTED = 8;

  private Excerpts() {}

  /** Returns enough of a file's beginning to recognise its format, without leading blanks. */
  public static String head(Source source) {
    String text = source.text();
    return text.substring(0, Math.min(text.length(), HEAD)).stripLeading();
  }

  /** Returns what a message calls a line of the file: "line 7", or "row 7" in a workbook. */
  public static String line(Source source, int line) {
    return (source.isSheet() ? "row " : "line ") + line;
  }

  /** Returns the first few ids in quotes, and how many more there are. */
  public static String list(List<String> ids) {
    String first =
        ids.stream().limit(LISTED).map(Excerpts::quote).collect(Collectors.joining(", "));
    return ids.size() > LISTED ? first + " and " + (ids.size() - LISTED) + " more" : first;
  }

  /** Returns text from a file as a message shows it: in quotes, on one line, and cut if long. */
  public static String quote(String text) {
    String shown = text.length() > QUOTED ? text.substring(0, QUOTED) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cc}", " ") + "'";
  }
}
