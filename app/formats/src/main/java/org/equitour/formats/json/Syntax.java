package org.equitour.formats.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import org.equitour.toolkit.text.Excerpts;

/** The JSON that is accepted, and Jackson's complaints about the rest in a user's words. */
final class Syntax {
  /** The most lists and objects around a value. */
  static final int MAX_DEPTH = 200;

  /** The most keys in an object that is read. */
  static final int MAX_KEYS = 10_000;

  private static final int MAX_TEXT = 100_000;
  private static final int MAX_KEY = 1_000;
  private static final int MAX_DIGITS = 100;

  private Syntax() {}

  static JsonParser parser(Reader text) {
    try {
      return JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(MAX_DEPTH)
                  .maxStringLength(MAX_TEXT)
                  .maxNameLength(MAX_KEY)
                  .maxNumberLength(MAX_DIGITS)
                  .build())
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .build()
          .createParser(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the fault and the remedy. */
  static String explain(JsonProcessingException failure) {
    String said = String.valueOf(failure.getOriginalMessage());
    if (failure instanceof StreamConstraintsException) {
      return said.contains("nesting")
          ? "lists and objects are nested over " + MAX_DEPTH + " deep; flatten them"
          : "something is too long; a text may have %d characters, a key %d and a number %d"
              .formatted(MAX_TEXT, MAX_KEY, MAX_DIGITS);
    }
    String fault =
        said.split(" \\((start marker|for \\w+ starting|code )|: (enable|was ex)|\n", 2)[0];
    String where =
        failure.getLocation() == null ? "" : " near column " + failure.getLocation().getColumnNr();
    return "this is not valid JSON%s (%s); %s"
        .formatted(where, balanced(fault.replaceAll("\\p{Cc}", " ")), remedy(said));
  }

  private static String balanced(String cut) {
    long open =
        cut.chars().filter(c -> c == '(').count() - cut.chars().filter(c -> c == ')').count();
    return cut + ")".repeat((int) Math.max(0, open));
  }

  private static String remedy(String said) {
    if (said.contains("end-of-input")) {
      return "the file ends too early, so close what is open, or get it again";
    } else if (said.contains("comment")) {
      return "remove the comment, as JSON has none";
    } else if (said.contains("Non-standard token")) {
      return "write a finite number, or null";
    } else if (said.contains("expecting comma")) {
      return "a comma may be missing before it";
    } else if (said.startsWith("Unexpected character ('}'")
        || said.startsWith("Unexpected character (']'")) {
      return "remove the comma before it, or give the value that is missing";
    } else if (said.contains("Leading zeroes")) {
      return "drop the zeros, or put an id in quotes";
    } else if (said.contains("character escape")) {
      return "write a backslash as \\\\, and save the file as UTF-8";
    } else if (said.contains("double-quote") || said.contains("JSON String, Number")) {
      return "put keys and texts in straight double quotes, and write numbers as in 12.5";
    }
    return "mend it, or write it again";
  }

  static String duplicate(String key) {
    return "this is not valid JSON (Duplicate field %s); keep one".formatted(Excerpts.quote(key));
  }
}
