package org.equitour.engine.internal.io;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.equitour.api.io.Source;
import org.equitour.api.io.WorkbookReader;
import org.jspecify.annotations.Nullable;

/**
 * Turns a path into text.
 *
 * @param codePage of text that is not Unicode; null to guess it
 */
public record Opener(Consumer<String> warnings, @Nullable Charset codePage) {
  /**
   * Reads a file or a pipe whole. A path may name a workbook's sheet, as in {@code
   * day.xlsx#Monday}.
   *
   * @param readers asked only about a file that is not text
   * @param kind the name of the kind of reader that is to have the text
   * @param fits whether such a reader recognises a sheet
   */
  public Source open(
      Path path, Supplier<List<WorkbookReader>> readers, String kind, Predicate<Source> fits) {
    Path file = withoutSheet(path);
    FileSource origin = FileSource.named(file.toString(), warnings);
    byte[] bytes = FileBytes.read(file, origin);
    String sheet = file.equals(path) ? null : path.toString().substring(origin.name().length() + 1);
    if (Decoding.binary(bytes)) {
      WorkbookReader reader =
          readers.get().stream()
              .filter(each -> each.recognises(bytes))
              .findFirst()
              .orElseThrow(
                  () ->
                      origin.error(
                          "this is a binary file; give text, plain or gzipped (save a spreadsheet as CSV)"));
      Workbook workbook = new Workbook(origin, reader, bytes);
      return sheet == null ? workbook.choose(kind, fits) : workbook.named(sheet);
    } else if (sheet != null) {
      throw origin.error("this is text, which has no sheets; drop #" + sheet);
    }
    String text = Decoding.text(bytes, codePage, origin);
    if (text.isBlank()) {
      throw origin.error("the file is empty; check the path");
    }
    return new FileSource(origin.name(), text, false, warnings);
  }

  /** A # is part of the file's name if there is such a file. */
  private static Path withoutSheet(Path path) {
    String name = String.valueOf(path.getFileName());
    int mark = Files.exists(path) ? -1 : name.lastIndexOf('#');
    for (; mark > 0; mark = name.lastIndexOf('#', mark - 1)) {
      Path file = path.resolveSibling(name.substring(0, mark));
      if (Files.isRegularFile(file)) {
        return file;
      }
    }
    return path;
  }
}
