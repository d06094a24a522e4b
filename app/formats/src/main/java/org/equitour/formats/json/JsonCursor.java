package org.equitour.formats.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Set;
import org.equitour.api.InputException;
import org.equitour.api.io.Source;
import org.equitour.api.model.Problem;
import org.equitour.toolkit.text.Accents;
import org.equitour.toolkit.text.Excerpts;
import org.equitour.toolkit.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Stands on one value of a JSON file. A list or an object is read to its end, or skipped. Each
 * {@code remedy} completes "give ...", for a value that is not what was asked for.
 */
public final class JsonCursor {

  private final Source source;
  private final JsonParser parser;
  private final String root;
  private final int linesAbove;

  /** Starts before some text, whose outermost list or object has the path {@code root}. */
  JsonCursor(Source source, Reader text, String root, int linesAbove) {
    this.source = source;
    this.root = root;
    this.linesAbove = linesAbove;
    parser = Syntax.parser(text);
  }

  /** Returns whether the value is null. */
  public boolean isNull() {
    return parser.hasToken(JsonToken.VALUE_NULL);
  }

  /** Returns whether the value is a string. */
  public boolean isText() {
    return parser.hasToken(JsonToken.VALUE_STRING);
  }

  /** Returns whether the value is a number. */
  public boolean isNumber() {
    return parser.currentToken() != null && parser.currentToken().isNumeric();
  }

  /** Returns whether the value is a list. */
  public boolean isList() {
    return parser.isExpectedStartArrayToken();
  }

  /** Returns whether the value is an object. */
  public boolean isObject() {
    return parser.isExpectedStartObjectToken();
  }

  /**
   * Returns a string's content, or a number, true, false or null as the file spells it. Accents are
   * joined to their letters even if they were escaped, or an id would not match itself in a plan.
   */
  public String spelling() {
    try {
      return Accents.joined(parser.getText());
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Returns a string. */
  public String text(String remedy) {
    require(isText(), remedy);
    return spelling();
  }

  /** Returns a string that is not blank, or a number as it is spelled. */
  public String id() {
    if (!(isText() || isNumber()) || spelling().isBlank()) {
      throw error(shown() + " is no id; give a string");
    }
    return spelling();
  }

  /** Returns a number from {@code least} to {@code most}. */
  public double number(double least, double most, String remedy) {
    require(isNumber(), remedy);
    try {
      double value = parser.getDoubleValue();
      require(value >= least && value <= most, remedy);
      return value;
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Returns a number that a problem can hold. */
  public double number() {
    return number(-Problem.MAX_MAGNITUDE, Problem.MAX_MAGNITUDE, "a number within 1e15 of 0");
  }

  /** Returns a number that is 0 or more. */
  public double amount() {
    return number(0, Problem.MAX_MAGNITUDE, "a number from 0 to 1e15");
  }

  /** Returns a whole number from {@code least} to {@code most}. */
  public int whole(int least, int most, String remedy) {
    double value = number(least, most, remedy);
    require(Numbers.isWhole(value, least, most), remedy);
    return (int) value;
  }

  /** Enters a list, for {@link #nextItem}. */
  public void enterList(String remedy) {
    require(isList(), remedy);
  }

  /** Moves to the list's next item, and returns false at its end. */
  public boolean nextItem() {
    return advance() != JsonToken.END_ARRAY;
  }

  /** Walks an object once: with each key, the cursor stands on its value. */
  public Iterable<String> keys(String remedy) {
    require(isObject(), remedy);
    return Keys::new;
  }

  /** Passes over the value. */
  public void skip() {
    try {
      parser.skipChildren();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Returns the value's line, counted from 1. */
  public int line() {
    return linesAbove + parser.currentTokenLocation().getLineNr();
  }

  /** Returns the error for a value that is not what was asked for. */
  public InputException wrong(String remedy) {
    String found = isText() && !spelling().isBlank() ? "the text " + shown() : shown();
    return source.error(line(), path() + " is " + found + "; give " + remedy);
  }

  /** Returns an error at the value. */
  public InputException error(String message) {
    return error(line(), message);
  }

  /** Returns an error in the list or object just read, which began on the given line. */
  public InputException error(int line, String message) {
    String path = path();
    return source.error(line, path.isEmpty() ? message : "at " + path + ", " + message);
  }

  /** Returns the value's offset in the text. */
  int offset() {
    return (int) parser.currentTokenLocation().getCharOffset();
  }

  /** Returns the next token, or null at the end of the text. */
  @Nullable JsonToken advance() {
    try {
      return parser.nextToken();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private void require(boolean holds, String remedy) {
    if (!holds) {
      throw wrong(remedy);
    }
  }

  private String shown() {
    if (isList() || isObject()) {
      return isList() ? "a list" : "an object";
    }
    return spelling().isBlank() ? "a blank text" : Excerpts.quote(spelling());
  }

  private String path() {
    StringBuilder path = new StringBuilder();
    for (JsonStreamContext at = parser.getParsingContext(); !at.inRoot(); at = at.getParent()) {
      if (at.getParent().inRoot() && !root.isEmpty()) {
        path.insert(0, step(root));
      } else if (at.hasCurrentName()) {
        path.insert(0, step(at.getCurrentName()));
      } else if (at.inArray() && at.hasCurrentIndex()) {
        path.insert(0, "[" + at.getCurrentIndex() + "]");
      }
    }
    return path.substring(path.indexOf(".") == 0 ? 1 : 0);
  }

  private static String step(String key) {
    return key.matches("[\\w$-]{1,60}") ? "." + key : "[" + Excerpts.quote(key) + "]";
  }

  private RuntimeException failure(IOException e) {
    return e instanceof JsonProcessingException syntax
        ? source.error(linesAbove + parser.currentLocation().getLineNr(), Syntax.explain(syntax))
        : new UncheckedIOException(e);
  }

  private final class Keys implements Iterator<String> {
    private final Set<String> seen = new HashSet<>();
    private boolean ahead;

    @Override
    public boolean hasNext() {
      if (!ahead) {
        advance();
        ahead = true;
      }
      return parser.hasToken(JsonToken.FIELD_NAME);
    }

    @Override
    public String next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      String key = spelling();
      if (!seen.add(key)) {
        throw error(Syntax.duplicate(key));
      } else if (seen.size() > Syntax.MAX_KEYS) {
        throw error("an object has over " + Syntax.MAX_KEYS + " keys; give fewer");
      }
      advance();
      ahead = false;
      return key;
    }
  }
}
