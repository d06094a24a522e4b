package org.equitour.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Writes markup. Text and the values of attributes are always escaped; only {@link #raw} is not.
 */
final class Html {
  private final Writer out;
  private final Deque<String> open = new ArrayDeque<>();

  Html(Writer out) {
    this.out = out;
  }

  /** Opens an element. Attributes are names and values in turn. */
  Html open(String tag, Object... attributes) throws IOException {
    open.push(tag);
    return single(tag, attributes);
  }

  /** Closes the element that was opened last. */
  Html close() throws IOException {
    String tag = open.pop();
    boolean block =
        switch (tag) {
          case "tr", "li", "p", "div", "section", "article", "svg" -> true;
          default -> false;
        };
    return raw("</" + tag + (block ? ">\n" : ">"));
  }

  /** Writes an element that holds only text. */
  Html element(String tag, String text, Object... attributes) throws IOException {
    return open(tag, attributes).text(text).close();
  }

  /** Writes an element that has no end tag, such as {@code input}. */
  Html single(String tag, Object... attributes) throws IOException {
    raw("<").raw(tag);
    for (int i = 0; i < attributes.length; i += 2) {
      raw(" " + attributes[i] + "=\"").text(attributes[i + 1].toString()).raw("\"");
    }
    return raw(">");
  }

  /** Writes the user's own words, which keep their spaces and cannot turn the text around them. */
  Html quoted(String text) throws IOException {
    return element("bdi", text);
  }

  /** Writes a term and its description, within a {@code dl}. */
  Html fact(String term, String description) throws IOException {
    return open("div").element("dt", term).open("dd").quoted(description).close().close();
  }

  Html text(String text) throws IOException {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '&' -> out.write("&amp;");
        case '<' -> out.write("&lt;");
        case '>' -> out.write("&gt;");
        case '"' -> out.write("&quot;");
        case '\t', '\n', '\r' -> out.write(c);
        default -> out.write(Character.isISOControl(c) ? '\uFFFD' : c);
      }
    }
    return this;
  }

  /** Writes markup of our own. */
  Html raw(String markup) throws IOException {
    out.write(markup);
    return this;
  }
}
