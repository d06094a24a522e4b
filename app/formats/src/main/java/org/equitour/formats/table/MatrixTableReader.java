package org.equitour.formats.table;

import java.util.List;
import java.util.Locale;
import org.equitour.api.io.MatrixReader;
import org.equitour.api.io.Source;
import org.equitour.api.model.Matrix;
import org.equitour.api.model.Place;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.formats.distance.MatrixRoom;

/** Reads a square table of travel costs: row is from, column is to. */
public final class MatrixTableReader implements MatrixReader {
  @Override
  public boolean recognises(Source source) {
    return !Table.isMarkup(source);
  }

  @Override
  public void read(Source source, ProblemBuilder problem) {
    List<Place> places = problem.places();
    MatrixRoom.check(source, places.size());
    MatrixTable table = new MatrixTable(source, places.stream().map(Place::id).toList());
    double seconds = Times.unit(table.corner().toLowerCase(Locale.ROOT));
    // A lone letter in the corner, such as m, is more likely a length.
    boolean timed = seconds > 0 && table.corner().length() > 1;
    Matrix matrix = table.read(timed ? seconds : 1);
    if (timed) {
      problem.durations(matrix);
    }
    if (!timed || places.stream().anyMatch(place -> place.point() == null)) {
      problem.distances(matrix);
    }
  }
}
