package org.equitour.formats.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.equitour.api.io.MatrixReader;
import org.equitour.api.io.Source;
import org.equitour.api.model.Matrix;
import org.equitour.api.model.Place;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.formats.distance.MatrixRoom;

/** Reads a table of travel costs: a square in which row is from and column is to, or a list. */
public final class MatrixTableReader implements MatrixReader {
  @Override
  public boolean recognises(Source source) {
    return MatrixTable.recognises(source) || MatrixList.recognises(source);
  }

  @Override
  public void read(Source source, ProblemBuilder problem) {
    List<Place> places = problem.places();
    MatrixRoom.check(source, places.size());
    Map<Boolean, Matrix> byTimed = new HashMap<>();
    if (MatrixList.recognises(source)) {
      MatrixList.read(
          source, KnownIds.of(places), (unit, costs) -> byTimed.put(unit.timed(), costs));
    } else {
      MatrixTable table = new MatrixTable(source, KnownIds.of(places));
      byTimed.put(table.unit().timed(), table.read());
    }
    Matrix durations = byTimed.get(true);
    Matrix distances = byTimed.get(false);
    if (durations != null) {
      problem.durations(durations);
    }
    if (distances != null) {
      problem.distances(distances);
    } else if (durations != null && places.stream().anyMatch(place -> place.point() == null)) {
      problem.distances(durations);
    }
  }
}
