package org.equitour.formats.osrm;

import java.util.List;
import org.equitour.api.io.MatrixReader;
import org.equitour.api.io.Source;
import org.equitour.api.model.Matrix;
import org.equitour.api.model.Place;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.formats.json.JsonCursor;
import org.equitour.formats.json.JsonFile;
import org.equitour.formats.json.JsonMatrix;
import org.equitour.toolkit.text.Excerpts;

/**
 * Reads a reply of OSRM's table service to a request that listed the problem's places in order:
 * "durations" in seconds, "distances" in metres, or both. Other keys are passed over.
 */
public final class OsrmTableReader implements MatrixReader {
  static final String ASK_AGAIN =
      "ask OSRM for all the places in their order, as lon,lat, without sources= or destinations=";

  @Override
  public boolean recognises(Source source) {
    return JsonFile.isJson(source);
  }

  @Override
  public void read(Source source, ProblemBuilder problem) {
    JsonFile file = new JsonFile(source, "table reply", "{\"durations\": [[0, 5], [4, 0]]}");
    checkCode(file);
    if (!file.has("durations") && !file.has("distances")) {
      throw source.error(
          "there are no \"durations\" or \"distances\"; save a reply of OSRM's service /table/v1");
    }
    List<Place> places = problem.places();
    if (file.has("durations")) {
      Matrix seconds = matrix(source, file, "durations", places);
      problem.durations(seconds);
      if (places.stream().anyMatch(place -> place.point() == null)) {
        problem.distances(seconds);
      }
    }
    // The problem may need its times to be finished, and loses its distance rule to a matrix.
    Waypoints.check(source, file, problem);
    if (file.has("distances")) {
      problem.distances(matrix(source, file, "distances", places));
    }
    if (file.size("fallback_speed_cells") > 0) {
      source.warn(
          "OSRM found no road for %d of the arcs, and estimated them from the straight line; to forbid them, ask without fallback_speed"
              .formatted(file.size("fallback_speed_cells")));
    }
  }

  private static void checkCode(JsonFile file) {
    if (!file.has("code")) {
      return;
    }
    JsonCursor json = file.open("code");
    String code = json.text("\"Ok\"");
    if (!code.strip().equalsIgnoreCase("Ok")) {
      String said =
          file.has("message") ? " (" + Excerpts.quote(file.open("message").spelling()) + ")" : "";
      throw json.error(
          "OSRM answered %s%s; %s".formatted(Excerpts.quote(code), said, remedy(code)));
    }
  }

  private static String remedy(String code) {
    return switch (code) {
      case "TooBig" -> "start osrm-routed with a higher --max-table-size, and ask again";
      case "NoSegment", "NoTable" ->
          "check that the coordinates are lon,lat and lie on the server's map, and ask again";
      case "NotImplemented" -> "ask again with annotations=duration";
      default -> "correct the request, and save the new reply";
    };
  }

  /**
   * OSRM gives a negative cost for a few pairs of points, by a known defect. The true cost cannot
   * be told from it, so the arc is left out.
   */
  private static Matrix matrix(Source source, JsonFile file, String key, List<Place> places) {
    String remedy = "a number within 1e15 of 0, or null where there is no route";
    double[][] rows =
        JsonMatrix.read(
            source,
            file,
            key,
            places.size(),
            json -> json.number(-Problem.MAX_MAGNITUDE, Problem.MAX_MAGNITUDE, remedy),
            ASK_AGAIN);
    int negative = 0;
    String first = "";
    for (int from = 0; from < rows.length; from++) {
      for (int to = 0; to < rows.length; to++) {
        if (from != to && rows[from][to] < 0) {
          rows[from][to] = Matrix.MISSING;
          if (negative++ == 0) {
            first =
                Excerpts.quote(places.get(from).id())
                    + " to "
                    + Excerpts.quote(places.get(to).id());
          }
        }
      }
    }
    if (negative > 0) {
      source.warn(
          "arcs with negative %s are not used: %d, such as from %s; this is a defect of OSRM, so correct them by hand if they matter"
              .formatted(key, negative, first));
    }
    return Matrix.of(rows);
  }
}
