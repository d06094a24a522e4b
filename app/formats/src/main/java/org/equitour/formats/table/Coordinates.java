package org.equitour.formats.table;

import static org.equitour.formats.table.Degrees.LATITUDE;
import static org.equitour.formats.table.Degrees.LONGITUDE;
import static org.equitour.formats.table.StopColumns.ADDRESS;
import static org.equitour.formats.table.StopColumns.LAT;
import static org.equitour.formats.table.StopColumns.LAT_LON;
import static org.equitour.formats.table.StopColumns.LON;
import static org.equitour.formats.table.StopColumns.LON_LAT;
import static org.equitour.formats.table.StopColumns.X;
import static org.equitour.formats.table.StopColumns.Y;

import java.util.List;
import java.util.stream.Stream;
import org.equitour.api.io.Source;
import org.equitour.api.model.Point;
import org.jspecify.annotations.Nullable;

/** Reads the points of a table of stops, from whichever columns it has for them. */
final class Coordinates {
  private final Sheet sheet;
  private final List<Column> columns;

  /** Its own, as a comma between two coordinates says nothing of the table's decimal mark. */
  private final Decimals inPairs;

  Coordinates(Source source, Sheet sheet) {
    this.sheet = sheet;
    inPairs = new Decimals(source, sheet.separator());
    if (hasBoth(LAT, LON)) {
      columns = List.of(LAT, LON);
      if (sheet.has(X) && sheet.has(Y)) {
        source.warn("lat and lon are used, and x and y are not");
      }
    } else if (hasBoth(X, Y)) {
      columns = List.of(X, Y);
    } else {
      columns = Stream.of(LAT_LON, LON_LAT).filter(sheet::has).limit(1).toList();
    }
    if (columns.isEmpty() && sheet.has(ADDRESS)) {
      source.warn(
          "there are addresses but no coordinates, and addresses are not looked up; unless a matrix gives the costs, add the columns lat and lon with a geocoder");
    }
  }

  private boolean hasBoth(Column one, Column other) {
    if (sheet.has(one) != sheet.has(other)) {
      throw sheet.error(
          "the header has only one of the columns %s and %s; give both"
              .formatted(one.name(), other.name()));
    }
    return sheet.has(one);
  }

  /** Returns the columns that are read. */
  List<Column> columns() {
    return columns;
  }

  boolean onGlobe() {
    return !columns.isEmpty() && !columns.contains(X);
  }

  /** Returns the point of the sheet's present row, if the table has coordinates. */
  @Nullable Point read() {
    if (columns.size() == 1) {
      return pair(columns.get(0));
    } else if (onGlobe()) {
      return new Point(degrees(LAT, LATITUDE), degrees(LON, LONGITUDE));
    }
    return columns.isEmpty() ? null : new Point(sheet.number(X), sheet.number(Y));
  }

  private Point pair(Column column) {
    boolean reversed = column.equals(LON_LAT);
    Point point = Degrees.pair(sheet.text(column), reversed, inPairs);
    if (point == null) {
      throw sheet.wrong(
          column,
          reversed
              ? "the longitude and then the latitude, as in 5.0764, 52.1021"
              : "the latitude and then the longitude, as in 52.1021, 5.0764");
    }
    return point;
  }

  private double degrees(Column column, Degrees axis) {
    Decimals decimals = sheet.decimals();
    double value = axis.read(sheet.text(column), decimals);
    if (!Double.isNaN(value)) {
      return value;
    } else if (!sheet.filled(column)) {
      throw sheet.wrong(column, "its coordinates, as addresses are not looked up");
    }
    double swapped =
        LATITUDE.read(sheet.text(LON), decimals) + LONGITUDE.read(sheet.text(LAT), decimals);
    throw sheet.wrong(
        column,
        "degrees from -%d to %1$d, as in 52.1021 or 52°06'08\"%s; %s"
            .formatted(
                axis.limit(),
                axis == LATITUDE ? "N" : "E",
                Double.isNaN(swapped)
                    ? "if they are not degrees, name the columns x and y"
                    : "lat and lon seem to be swapped"));
  }
}
