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
      widths[column] = Math.max(widths[column], row.get(column).length());
    }
    rows.add(row);
    return this;
  }

  /** Aligns one row with those added so far, for a table that is printed as it grows. */
  String line(List<String> cells) {
    StringBuilder line = new StringBuilder();
    for (int column = 0; column < cells.size(); column++) {
      String cell = cells.get(column);
      String padding = " ".repeat(Math.max(0, widths[column] - cell.length()));
      boolean left = alignments.charAt(column) == 'l';
      line.append(left ? cell : padding).append(left ? padding : cell).append("  ");
    }
    return line.toString().stripTrailing();
  }

  @Override
  public String toString() {
    return rows.stream().map(this::line).collect(Collectors.joining("\n"));
  }
}
