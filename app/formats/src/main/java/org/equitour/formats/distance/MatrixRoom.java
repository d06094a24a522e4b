package org.equitour.formats.distance;

import java.util.Arrays;
import org.equitour.api.io.Source;
import org.equitour.api.model.Matrix;

/** Sets aside memory for a matrix, within stated limits. */
public final class MatrixRoom {
  /** The most places with a matrix, which then takes 800 MB. */
  public static final int MAX_PLACES = 10_000;

  private MatrixRoom() {}

  /** Throws an {@code InputException} if a matrix of this size is too large. */
  public static void check(Source source, int size) {
    if (size > MAX_PLACES) {
      throw source.error(
          "a matrix may have %d places, but this one has %d; give coordinates alone, or split the problem"
              .formatted(MAX_PLACES, size));
    }
    long bytes = (long) Double.BYTES * size * size;
    if (bytes > Runtime.getRuntime().maxMemory() / 2) {
      throw source.error(
          "a matrix of %d places takes %d MB, over half of Java's heap; raise it with -Xmx"
              .formatted(size, bytes / 1_000_000));
    }
  }

  /** Returns square rows in which every arc is missing. */
  public static double[][] allocate(Source source, int size) {
    check(source, size);
    double[][] rows = new double[size][size];
    for (double[] row : rows) {
      Arrays.fill(row, Matrix.MISSING);
    }
    return rows;
  }
}
