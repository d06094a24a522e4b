package org.equitour.api.io;

import java.util.List;
import java.util.function.Consumer;
import org.equitour.api.Kind;

/**
 * Opens one binary format of spreadsheet. The engine chooses a sheet and hands it to the other
 * readers as a {@link Source}, so whatever reads CSV reads workbooks too. It puts the file's name
 * before the message of an {@code InputException}.
 */
@Kind("workbook-reader")
public interface WorkbookReader {
  /** Returns whether a file that is not text looks like this format. Must be quick. */
  boolean recognises(byte[] content);

  /** Returns the sheets in order. Only those that are wanted will be read. */
  List<Sheet> sheets(byte[] content);

  /** One sheet of a workbook. */
  interface Sheet {
    /** Returns the name on its tab. */
    String name();

    /** Returns whether a spreadsheet program leaves out its tab. */
    boolean hidden();

    /** Gives the rows from the top. Empty ones may be left out. */
    void read(Consumer<Row> rows);
  }

  /**
   * One row of a sheet.
   *
   * @param number counted from 1
   * @param cells from the first column on: numbers in full with a decimal point, times as 8:30:00
   *     and dates as 2030-12-31
   * @param hidden whether it is hidden or filtered out
   */
  record Row(int number, List<String> cells, boolean hidden) {}
}
