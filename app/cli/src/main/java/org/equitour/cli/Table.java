package org.equitour.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Lines of aligned cells. */
final class Table {
  private final String alignments;
  private final int[] widths;
  private final List<List<String>> rows = new ArrayList<>();

  /** Takes l or r for each column. */
  Table(String alignments) {
    this.alignments = alignments;
    widths = new int[alignments.length()];
  }

  Table add(String... cells) {
    return add(List.of(cells));
  }

  Table add(List<String> cells) {
    List<String> row = cells.stream().map(Text::printable).toList();
    for (int column = 0; column < row.size(); column++) {
      widths[column] = Math.max(widths[column], width(row.get(column)));
    }
    rows.add(row);
    return this;
  }

  /** Aligns one row with those added so far, for a table that is printed as it grows. */
  String line(List<String> cells) {
    StringBuilder line = new StringBuilder();
    for (int column = 0; column < cells.size(); column++) {
      String cell = cells.get(column);
      String padding = " ".repeat(Math.max(0, widths[column] - width(cell)));
      boolean left = alignments.charAt(column) == 'l';
      line.append(left ? cell : padding).append(left ? padding : cell).append("  ");
    }
    return line.toString().stripTrailing();
  }

  /** Returns the columns of a terminal that a text fills: none for an accent, two for 東. */
  private static int width(String text) {
    return text.codePoints().map(Table::width).sum();
  }

  private static int width(int c) {
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
      return 0;
    }
    boolean wide =
        (c >= 0x2E80 && c <= 0xA4CF) // Chinese and Japanese
            || (c >= 0xAC00 && c <= 0xD7A3) // Korean
            || (c >= 0xFF01 && c <= 0xFF60) // full-width forms
            || (c >= 0x1F300 && c <= 0x1FAFF) // emoji
            || (c >= 0x20000 && c <= 0x3FFFD);
    return wide ? 2 : 1;
  }

  @Override
  public String toString() {
    return rows.stream().map(this::line).collect(Collectors.joining("\n"));
  }
}
