package org.equitour.formats.table;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.equitour.api.model.Point;
import org.jspecify.annotations.Nullable;

/** Latitudes and longitudes as people write them. */
enum Degrees {
  LATITUDE("NS", 90),
  LONGITUDE("EW", 360);

  private static final String PART = "(\\d++(?:[.,]\\d++)?)";
  private static final Pattern ANGLE =
      Pattern.compile(
          "([-+NSEW]?)\\h*+"
              + PART
              + "(?:[°º˚:\\h]++"
              + PART
              + "(?:['′’´:\\h]++"
              + PART
              + ")?)?[°º˚'′’´\"″”\\h]*+([NSEW]?)");
  private static final Pattern WELL_KNOWN_TEXT = Pattern.compile("(?i)POINT\\h*\\((.*)\\)");
  private static final Pattern GAP = Pattern.compile("[,;/\\h]++");
  private static final int LONGEST_PAIR = 100;

  /** The letter of the positive side, and that of the negative. */
  private final String sides;

  private final int limit;

  Degrees(String sides, int limit) {
    this.sides = sides;
    this.limit = limit;
  }

  int limit() {
    return limit;
  }

  /**
   * Reads -52.1, 52.1°S, S 52° 6.13' or 52°06'08"S. Returns NaN for other text, or out of range.
   */
  double read(String cell, Decimals decimals) {
    double plain = decimals.small(cell);
    double value = Double.isNaN(plain) ? worded(cell, decimals) : plain;
    return Math.abs(value) <= limit ? value : Double.NaN;
  }

  private double worded(String cell, Decimals decimals) {
    Matcher angle = ANGLE.matcher(Decimals.ascii(cell).toUpperCase(Locale.ROOT));
    // Numbers with nothing but spaces between them may be two coordinates.
    if (!angle.matches() || cell.matches("[-+\\d.,\\h]*")) {
      return Double.NaN;
    }
    String side = angle.group(1) + angle.group(5);
    if (side.length() > 1 || !("+-" + sides).contains(side)) {
      return Double.NaN;
    }
    double value = 0;
    double divisor = 1;
    boolean whole = true;
    for (int group = 2; group <= 4 && angle.group(group) != null; group++) {
      double part = decimals.small(angle.group(group));
      if (!whole || (group > 2 && part >= 60)) {
        return Double.NaN;
      }
      value += part / divisor;
      divisor *= 60;
      whole = part == Math.rint(part);
    }
    return side.equals("-") || side.equals(sides.substring(1)) ? -value : value;
  }

  /**
   * Reads both coordinates from one cell, if there is just one way to cut it into two. In {@code
   * POINT (5.1 52.1)} the longitude always comes first.
   */
  static @Nullable Point pair(String cell, boolean longitudeFirst, Decimals decimals) {
    Matcher wellKnown = WELL_KNOWN_TEXT.matcher(cell);
    if (cell.length() > LONGEST_PAIR) {
      return null;
    } else if (wellKnown.matches()) {
      return pair(wellKnown.group(1).strip(), true, decimals);
    } else if (cell.startsWith("(") && cell.endsWith(")")) {
      return pair(cell.substring(1, cell.length() - 1).strip(), longitudeFirst, decimals);
    }
    Point found = null;
    for (Matcher gap = GAP.matcher(cell); gap.find(); ) {
      String left = cell.substring(0, gap.start());
      String right = cell.substring(gap.end());
      double lat = LATITUDE.read(longitudeFirst ? right : left, decimals);
      double lon = LONGITUDE.read(longitudeFirst ? left : right, decimals);
      if (!Double.isNaN(lat + lon)) {
        if (found != null) {
          return null;
        }
        found = new Point(lat, lon);
      }
    }
    return found;
  }
}
