package org.equitour.formats.map;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.regex.Pattern;
import org.equitour.api.InputException;
import org.equitour.api.io.Source;
import org.equitour.formats.table.StopTableReader;

/**
 * Features as the table reader takes a workbook's sheet. What it says of a row is said of the
 * feature, which is how the user finds it.
 *
 * @param lines where each feature begins in the file
 */
record FeatureSheet(Source file, String text, IntList lines) implements Source {
  /** The header is row 1. */
  private static final int FIRST_ROW = 2;

  private static final Pattern ROW = Pattern.compile("(?<= (on|of) )row (\\d{1,7})\\b");

  /** A sheet of no file. */
  private record Trial(String name, String text) implements Source {
    @Override
    public boolean isSheet() {
      return true;
    }

    @Override
    public void warn(String message) {}
  }

  /**
   * Returns whether a property would stand beside the geometry as a second lat or lon. The table
   * reader is asked, since it alone knows all their spellings.
   */
  static boolean isCoordinate(String property) {
    return isReadable(quoted(property) + ",lon") || isReadable("lat," + quoted(property));
  }

  private static boolean isReadable(String header) {
    try {
      return !new StopTableReader().read(new Trial("", header + "\n1,2\n")).places().isEmpty();
    } catch (InputException halfAPair) {
      return false;
    }
  }

  static String quoted(String cell) {
    return cell.isEmpty()
        ? cell
        : '"' + cell.replace("\"", "\"\"").replace("\r\n", "\n").replace('\r', '\n') + '"';
  }

  @Override
  public String name() {
    return file.name();
  }

  @Override
  public boolean isSheet() {
    return true;
  }

  @Override
  public void warn(String message) {
    file.warn(reworded(message));
  }

  @Override
  public InputException error(int row, String message) {
    return row < FIRST_ROW || row - FIRST_ROW >= lines.size()
        ? error("among the properties, " + message)
        : file.error(lines.getInt(row - FIRST_ROW), "at " + path(row) + ", " + reworded(message));
  }

  private static String reworded(String message) {
    return ROW.matcher(message)
        .replaceAll(row -> path(Integer.parseInt(row.group(2))))
        .replace("exchange their headings", "write each position as [longitude, latitude]");
  }

  private static String path(int row) {
    return "features[" + (row - FIRST_ROW) + "]";
  }
}
