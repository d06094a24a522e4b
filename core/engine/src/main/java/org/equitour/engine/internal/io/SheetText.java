package org.equitour.engine.internal.io;

import java.util.List;
import java.util.function.Consumer;
import org.equitour.api.io.Source;
import org.equitour.api.io.WorkbookReader.Row;
import org.equitour.api.io.WorkbookReader.Sheet;

/**
 * A sheet as the comma-separated text that {@link Source#isSheet} describes.
 *
 * @param firstHiddenRow among those that hold something; 0 if there is none
 */
record SheetText(Source source, int firstHiddenRow) {
  static SheetText of(Sheet sheet, FileSource origin) {
    Records records = new Records(origin);
    sheet.read(records);
    String text = Decoding.tidy(records.text.toString());
    return new SheetText(
        new FileSource(origin.name(), text, true, origin.warnings()), records.firstHidden);
  }

  private static final class Records implements Consumer<Row> {
    private final Source origin;
    private final StringBuilder text = new StringBuilder();
    private int count;
    private int firstHidden;

    Records(Source origin) {
      this.origin = origin;
    }

    @Override
    public void accept(Row row) {
      List<String> cells = row.cells();
      int width = cells.size();
      while (width > 0 && cells.get(width - 1).isBlank()) {
        width--;
      }
      if (width == 0) {
        return;
      }
      int skipped = Math.max(0, row.number() - count - 1);
      FileBytes.checkSize((long) text.length() + skipped, origin);
      text.append("\n".repeat(skipped));
      count += skipped + 1;
      firstHidden = firstHidden == 0 && row.hidden() ? count : firstHidden;
      for (int column = 0; column < width; column++) {
        append(cells.get(column));
        text.append(column < width - 1 ? ',' : '\n');
        // One long text may be shown in any number of cells.
        FileBytes.checkSize(text.length(), origin);
      }
    }

    private void append(String cell) {
      for (int at = 0; at < cell.length(); at++) {
        char c = cell.charAt(at);
        if (c == ',' || c == '"' || c < ' ') {
          text.append('"').append(cell.replace("\"", "\"\"")).append('"');
          return;
        }
      }
      text.append(cell);
    }
  }
}
