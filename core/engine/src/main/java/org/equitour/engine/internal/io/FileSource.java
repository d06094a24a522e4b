package org.equitour.engine.internal.io;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.equitour.api.io.Source;

/** The text of a file, or of one sheet of a workbook. */
public record FileSource(String name, String text, boolean isSheet, Consumer<String> warnings)
    implements Source {
  /** Reads and decodes a file of text. */
  public FileSource(Path file, Consumer<String> warnings) {
    this(
        file.toString(),
        new Opener(warnings, null).open(file, List::of, "", source -> true).text(),
        false,
        warnings);
  }

  /** Returns a source that has no text yet, for the messages on the way to it. */
  static FileSource named(String name, Consumer<String> warnings) {
    return new FileSource(name, "", false, warnings);
  }

  @Override
  public void warn(String message) {
    warnings.accept(message.startsWith(name) ? message : name + ": " + message);
  }
}
