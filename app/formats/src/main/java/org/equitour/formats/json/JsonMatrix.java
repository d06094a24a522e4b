package org.equitour.formats.json;

import java.util.function.ToDoubleFunction;
import org.equitour.api.io.Source;
import org.equitour.api.model.Matrix;
import org.equitour.formats.distance.MatrixRoom;

/** Reads a list of rows of travel costs, in which null is a missing arc. */
public final class JsonMatrix {
  private JsonMatrix() {}

  /**
   * Returns the square rows under a key.
   *
   * @param cost reads an entry that is not null
   * @param resize the remedy for rows or columns that are not one for each place
   */
  public static double[][] read(
      Source source,
      JsonFile file,
      String key,
      int places,
      ToDoubleFunction<JsonCursor> cost,
      String resize) {
    JsonCursor json = file.open(key);
    json.enterList("a list of rows, such as [[0, 5], [4, 0]]");
    if (file.size(key) != places) {
      throw json.error(mismatch(file.size(key), "rows", places, resize));
    }
    MatrixRoom.check(source, places);
    double[][] rows = new double[places][];
    for (int from = 0; json.nextItem(); from++) {
      json.enterList("a row, such as [0, 5]");
      int line = json.line();
      rows[from] = new double[places];
      int to = 0;
      for (; json.nextItem(); to++) {
        if (to < places) {
          rows[from][to] = json.isNull() ? Matrix.MISSING : cost.applyAsDouble(json);
        } else {
          json.skip();
        }
      }
      if (to != places) {
        throw json.error(line, mismatch(to, "entries", places, resize));
      }
    }
    return rows;
  }

  private static String mismatch(int count, String what, int places, String remedy) {
    return "%d places need as many %s, not %d; %s".formatted(places, what, count, remedy);
  }
}
