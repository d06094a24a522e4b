package org.equitour.formats.tsplib;

import java.util.Arrays;
import org.equitour.formats.distance.MatrixRoom;
import org.equitour.toolkit.text.Words;

/** The nine orders in which an EDGE_WEIGHT_SECTION lists a matrix. */
enum Layout {
  FULL_MATRIX(true, true, true),
  UPPER_ROW(false, false, true),
  LOWER_ROW(true, false, false),
  UPPER_DIAG_ROW(false, true, true),
  LOWER_DIAG_ROW(true, true, false),
  // A triangle by columns is the opposite triangle by rows, as the matrix is symmetric.
  UPPER_COL(true, false, false),
  LOWER_COL(false, false, true),
  UPPER_DIAG_COL(true, true, false),
  LOWER_DIAG_COL(false, true, true);

  private final boolean below;
  private final boolean diagonal;
  private final boolean above;

  Layout(boolean below, boolean diagonal, boolean above) {
    this.below = below;
    this.diagonal = diagonal;
    this.above = above;
  }

  /** Reads the matrix of a file whose EDGE_WEIGHT_TYPE is EXPLICIT. */
  static double[][] read(TsplibFile file, int size) {
    String name = file.word("EDGE_WEIGHT_FORMAT");
    for (Layout layout : values()) {
      if (layout.name().equals(name)) {
        layout.count(file, size);
        return layout.fill(file, size);
      }
    }
    throw file.unsupported("EDGE_WEIGHT_FORMAT", "give one of " + Arrays.toString(values()));
  }

  /** Counts before anything is allocated, as DIMENSION may be wrong by any amount. */
  private void count(TsplibFile file, int size) {
    long triangle = (long) size * (size - 1) / 2;
    long needed = (below ? triangle : 0) + (diagonal ? size : 0) + (above ? triangle : 0);
    long found = 0;
    Words words = file.open("EDGE_WEIGHT_SECTION");
    for (; words.advance(); found++) {
      words.number("the weight");
    }
    if (found != needed) {
      throw words.error(
          "EDGE_WEIGHT_SECTION has %d numbers, but DIMENSION %d as %s needs %d; correct these keys, or copy the file again if it was cut short"
              .formatted(found, size, this, needed));
    }
  }

  private double[][] fill(TsplibFile file, int size) {
    double[][] rows = MatrixRoom.allocate(file.source(), size);
    Words words = file.open("EDGE_WEIGHT_SECTION");
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        boolean listed = column < row ? below : column > row ? above : diagonal;
        if (listed && words.advance()) {
          double weight = words.number("the weight");
          if (weight < 0 && row != column) {
            throw words.error(
                "the weight between nodes %d and %d is %s; give 0 or more"
                    .formatted(row + 1, column + 1, weight));
          }
          rows[row][column] = weight;
          if (this != FULL_MATRIX) {
            rows[column][row] = weight;
          }
        }
      }
    }
    return rows;
  }
}
