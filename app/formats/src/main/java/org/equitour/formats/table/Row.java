package org.equitour.formats.table;

import java.util.List;

/**
 * One row of a table.
 *
 * @param line where it begins, counted from 1
 * @param cells its cells, without blanks around them
 */
record Row(int line, List<String> cells) {
  /** Returns a cell; one outside the row is empty. */
  String cell(int index) {
    return index >= 0 && index < cells.size() ? cells.get(index) : "";
  }

  /** Returns the number of cells before the first that holds something. */
  int indent() {
    int indent = 0;
    while (indent < cells.size() && cells.get(indent).isEmpty()) {
      indent++;
    }
    return indent;
  }

  /** Returns the number of cells up to the last that holds something. */
  int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }
}
