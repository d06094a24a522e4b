package org.equitour.formats;

import org.equitour.api.Plugin;
import org.equitour.api.Registry;
import org.equitour.api.io.MatrixReader;
import org.equitour.api.io.PlanWriter;
import org.equitour.api.io.ProblemReader;
import org.equitour.formats.map.GeoJsonReader;
import org.equitour.formats.map.GeoJsonWriter;
import org.equitour.formats.map.GpxWriter;
import org.equitour.formats.osrm.OsrmTableReader;
import org.equitour.formats.problem.JsonProblemReader;

/** The module's one plugin: the general formats, and those exchanged with other programs. */
public final class AllFormatsPlugin implements Plugin {
  private final FormatsPlugin general = new FormatsPlugin();

  @Override
  public String name() {
    return general.name();
  }

  @Override
  public void register(Registry registry) {
    general.register(registry);
    registry.addInstance(
        ProblemReader.class,
        "json",
        "The JSON problem file: places, vehicles, costs and rules",
        new JsonProblemReader());
    registry.addInstance(
        ProblemReader.class,
        "geojson",
        "GeoJSON points, with a table's columns as their properties",
        new GeoJsonReader());
    registry.addInstance(
        MatrixReader.class, "osrm", "A saved reply of OSRM's table service", new OsrmTableReader());
    registry.addInstance(
        PlanWriter.class, "geojson", "Routes and stops for a map or a GIS", new GeoJsonWriter());
    registry.addInstance(
        PlanWriter.class, "gpx", "Routes and stops for a navigation device", new GpxWriter());
  }
}
