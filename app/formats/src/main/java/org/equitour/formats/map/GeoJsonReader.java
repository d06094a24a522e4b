package org.equitour.formats.map;

import java.util.regex.Pattern;
import org.equitour.api.io.ProblemReader;
import org.equitour.api.io.Source;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.formats.json.JsonCursor;
import org.equitour.formats.json.JsonFile;
import org.equitour.formats.table.StopTableReader;

/** Reads a collection of points as a table of stops, with a row for each and its properties. */
public final class GeoJsonReader implements ProblemReader {
  private static final String EXAMPLE = "{\"type\": \"FeatureCollection\", \"features\": [...]}";

  /** WGS 84, and ETRS89 and NAD83, whose degrees lie within a few metres of it. */
  private static final String DEGREES = "(?i)(CRS:?84h?|\\D(4326|4979|4258|4269))\\b";

  @Override
  public boolean recognises(Source source) {
    return JsonFile.isGeoJson(source);
  }

  @Override
  public ProblemBuilder read(Source source) {
    JsonFile file = new JsonFile(source, "collection", EXAMPLE);
    if (!file.has("features")) {
      throw source.error("there are no \"features\"; give a point for each place in " + EXAMPLE);
    } else if (file.has("type") && !file.open("type").spelling().equals("FeatureCollection")) {
      throw file.open("type").wrong("GeoJSON, as in " + EXAMPLE);
    }
    if (file.has("crs")) {
      checkSystem(file.open("crs"));
    }
    return new StopTableReader().read(new Features(file).asSheet(source));
  }

  /** RFC 7946 knows only WGS 84, but a GIS still writes the older key when it saves another. */
  private static void checkSystem(JsonCursor json) {
    int line = json.line();
    String name = Features.cell(json);
    if (!name.isEmpty() && !Pattern.compile(DEGREES).matcher(name).find()) {
      throw json.error(
          line,
          "the coordinates are not longitudes and latitudes; export them in WGS 84 (EPSG:4326)");
    }
  }
}
