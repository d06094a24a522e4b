package org.equitour.formats.tsplib;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.equitour.api.InputException;
import org.equitour.api.io.Source;
import org.equitour.toolkit.text.Excerpts;
import org.equitour.toolkit.text.Words;

/**
 * A TSPLIB file cut into its keys and sections. Their order is free, so all are located before any
 * is read.
 */
final class TsplibFile {
  private static final Pattern TELLTALE =
      Pattern.compile(
          "\\A(NAME|COMMENT) *:[^\\n]*\\s*(COMMENT *:|\\z)"
              + "|(?im)^\\h*(TYPE\\h*:\\h*([AC]?TSP|TOUR|[A-Z]*VRP[A-Z]*)\\b|DIMENSION[\\h:]+\\d+\\h*$"
              + "|EDGE_WEIGHT_TYPE\\b|[A-Z_]+_SECTION[\\h:]*$)");

  /** A key needs its colon unless it is well known, lest a NaN among the data pass for one. */
  private static final Pattern KEYWORD =
      Pattern.compile(
          "(?i)([A-Z]\\w*+(?=\\h*:)|(?:[A-Z_]+_(?:SECTION|TYPE|FORMAT)"
              + "|NAME|TYPE|COMMENT|DIMENSION|SALESMEN|VEHICLES|CAPACITY|EOF)\\b)\\h*:?");

  private record Part(int from, int to, int line) {}

  private final Source source;
  private final Map<String, Part> parts = new LinkedHashMap<>();

  static boolean recognises(Source source) {
    return TELLTALE.matcher(Excerpts.head(source)).find();
  }

  TsplibFile(Source source) {
    this.source = source;
    String text = source.text();
    Matcher keyword = KEYWORD.matcher(text);
    Words words = new Words(source);
    String section = null;
    while (words.advance()) {
      int at = words.position();
      if (Character.isLetter(text.charAt(at)) && keyword.region(at, text.length()).lookingAt()) {
        String name = keyword.group(1).toUpperCase(Locale.ROOT);
        if (name.equals("EOF")) {
          break;
        }
        words.skipLine();
        add(name, new Part(keyword.end(), words.position(), words.line()));
        section = name.endsWith("_SECTION") ? name : null;
      } else if (text.charAt(at) == '#' && section == null) {
        words.skipLine();
      } else if (section == null) {
        throw stray(words);
      } else {
        words.skipLine();
        parts.computeIfPresent(
            section, (name, part) -> new Part(part.from, words.position(), part.line));
      }
    }
  }

  private InputException stray(Words words) {
    String word = Excerpts.quote(words.peek());
    words.skipLine();
    if (has("DIMENSION") && words.position() == source.text().length()) {
      return words.error(
          "the file ends in "
              + word
              + ", without the data that DIMENSION calls for; copy it again");
    }
    return words.error(
        word + " is outside any section; write KEY : value, or put the section's name above it");
  }

  private void add(String name, Part part) {
    Part earlier = parts.put(name, part);
    if (earlier != null && !name.equals("COMMENT")) {
      throw source.error(
          part.line, "%s was given on line %d already; keep one".formatted(name, earlier.line));
    }
  }

  Source source() {
    return source;
  }

  /** Returns the names of the keys and sections, in the file's order. */
  List<String> names() {
    return List.copyOf(parts.keySet());
  }

  boolean has(String name) {
    return parts.containsKey(name);
  }

  /** Returns a new cursor over a key's value or a section's data, which must be there. */
  Words open(String name) {
    Part part = parts.get(name);
    if (part == null) {
      throw source.error(name + " is missing; add it, or copy the file again if it was cut short");
    }
    return new Words(source, part.from, part.to, part.line);
  }

  /** Returns the first word of a key's value in capitals; a remark may follow it. */
  String word(String key) {
    return open(key).word("the value of " + key).toUpperCase(Locale.ROOT);
  }

  /** Returns the error for a key whose value cannot be used. */
  InputException unsupported(String key, String remedy) {
    return open(key)
        .error("%s %s is not supported; %s".formatted(key, Excerpts.quote(word(key)), remedy));
  }
}
