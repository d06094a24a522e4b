package org.equitour.spreadsheets;

import org.equitour.api.Plugin;
import org.equitour.api.Registry;
import org.equitour.api.io.WorkbookReader;

/** The formats of spreadsheet programs. */
public final class SpreadsheetsPlugin implements Plugin {
  @Override
  public String name() {
    return "spreadsheets";
  }

  @Override
  public void register(Registry registry) {
    registry.addInstance(
        WorkbookReader.class, "xlsx", "Excel's workbooks, wherever a table is read", new Xlsx());
  }
}
