package org.equitour.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintStream;

/** Results on standard output and all else on standard error, in UTF-8 whatever the locale. */
final class Console {
  private final PrintStream out;
  private final PrintStream err;
  private final boolean terminal;
  private boolean quiet;
  private boolean debug;
  private int passingWidth;

  /** Takes the streams, and whether standard error is a terminal. */
  Console(PrintStream out, PrintStream err, boolean terminal) {
    this.out = out;
    this.err = err;
    this.terminal = terminal;
  }

  void setVerbosity(boolean beQuiet, boolean showDetails) {
    quiet = beQuiet;
    debug = showDetails;
  }

  boolean debug() {
    return debug;
  }

  /** Returns whether {@link #passing} lines are shown. */
  boolean live() {
    return terminal && !quiet;
  }

  /** Returns standard output, for content that must reach it unchanged. */
  synchronized PrintStream rawOut() {
    erase();
    return out;
  }

  synchronized void print(String lines) {
    erase();
    write(out, lines(lines));
  }

  synchronized void error(String lines) {
    erase();
    write(err, lines(lines));
  }

  void warn(String message) {
    if (!quiet) {
      error("warning: " + message);
    }
  }

  /** Shows a line until the next output replaces it. */
  synchronized void passing(String line) {
    write(err, "\r" + line + " ".repeat(Math.max(0, passingWidth - line.length())));
    passingWidth = line.length();
  }

  private void erase() {
    if (passingWidth > 0) {
      passing("");
      write(err, "\r");
    }
  }

  private static String lines(String text) {
    StringBuilder safe = new StringBuilder();
    for (String line : text.stripTrailing().split("\n", -1)) {
      safe.append(Text.printable(line.replace('\t', ' '))).append('\n');
    }
    return safe.toString();
  }

  private static void write(PrintStream stream, String text) {
    stream.writeBytes(text.getBytes(UTF_8));
    stream.flush();
  }
}
