package org.equitour.engine.internal.io;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.equitour.api.InputException;
import org.equitour.api.io.Source;
import org.equitour.api.io.WorkbookReader;
import org.equitour.api.io.WorkbookReader.Sheet;

/** Finds the sheet of a workbook that the user means. */
final class Workbook {
  /** By kind of reader, the names of tabs that say what a sheet holds. */
  private static final Map<String, Set<String>> TABS =
      Map.of(
          "reader", Set.of("stops", "places", "locations", "customers", "deliveries", "orders"),
          "fleet-reader", Set.of("fleet", "vehicles", "drivers"),
          "matrix-reader", Set.of("matrix", "distances", "durations", "times"),
          "plan-reader", Set.of("plan", "routes"));

  private final FileSource origin;
  private final List<Sheet> sheets;

  Workbook(FileSource origin, WorkbookReader reader, byte[] content) {
    this.origin = origin;
    sheets = naming(origin, () -> reader.sheets(content));
  }

  Source named(String name) {
    return sheets.stream()
        .filter(sheet -> Decoding.tidy(sheet.name()).equalsIgnoreCase(Decoding.tidy(name)))
        .findFirst()
        .map(this::text)
        .map(this::use)
        .orElseThrow(
            () ->
                origin.error(
                    sheets.stream()
                        .map(sheet -> "'" + sheet.name() + "'")
                        .collect(
                            Collectors.joining(
                                ", ", "there is no sheet '" + name + "'; choose from ", ""))));
  }

  /**
   * Returns the first visible sheet that fits, with a warning if a second does. Sheets whose tabs
   * name this kind come before the rest, and those whose tabs name another kind after them.
   */
  Source choose(String kind, Predicate<Source> fits) {
    SheetText fallback = null;
    for (int rank = 0; rank < 3; rank++) {
      SheetText chosen = null;
      for (Sheet sheet : sheets) {
        SheetText text = sheet.hidden() || rank(sheet, kind) != rank ? null : text(sheet);
        if (text == null || text.source().text().isBlank()) {
          continue;
        }
        fallback = fallback == null ? text : fallback;
        if (fits.test(text.source())) {
          if (chosen != null) {
            chosen
                .source()
                .warn(
                    "only this sheet is read; for another, name it as in \"%s#%s\""
                        .formatted(origin.name(), sheet.name()));
            break;
          }
          chosen = text;
        }
      }
      if (chosen != null) {
        return use(chosen);
      } else if (fallback != null) {
        // A sheet that was meant for this, or for nothing else, explains best what is wrong.
        return use(fallback);
      }
    }
    throw origin.error("the workbook is empty; check the path");
  }

  private static int rank(Sheet sheet, String kind) {
    String tab = sheet.name().strip().toLowerCase(Locale.ROOT);
    if (TABS.getOrDefault(kind, Set.of()).contains(tab)) {
      return 0;
    }
    return TABS.values().stream().anyMatch(tabs -> tabs.contains(tab)) ? 2 : 1;
  }

  private SheetText text(Sheet sheet) {
    FileSource tab =
        FileSource.named(origin.name() + ", sheet '" + sheet.name() + "'", origin.warnings());
    return naming(tab, () -> SheetText.of(sheet, tab));
  }

  private Source use(SheetText text) {
    Source source = text.source();
    if (source.text().isBlank()) {
      throw source.error("the sheet is empty; name another");
    } else if (text.firstHiddenRow() > 0) {
      source.warn(
          "hidden rows, such as row %d, are read too; delete those that should not count"
              .formatted(text.firstHiddenRow()));
    }
    return source;
  }

  private static <T> T naming(Source source, Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      String message = String.valueOf(e.getMessage());
      throw message.startsWith(source.name())
          ? e
          : new InputException(source.name() + ": " + message, e);
    }
  }
}
