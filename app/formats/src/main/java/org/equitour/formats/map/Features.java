package org.equitour.formats.map;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.equitour.api.io.Source;
import org.equitour.api.model.Point;
import org.equitour.api.model.Problem;
import org.equitour.formats.json.JsonCursor;
import org.equitour.formats.json.JsonFile;
import org.equitour.formats.json.Position;
import org.equitour.toolkit.text.Numbers;

/**
 * Turns GeoJSON's features into rows. It takes two passes, as any feature may bring a new property,
 * and a geometry's type may follow its coordinates.
 */
final class Features {
  private static final int MAX_PROPERTIES = 2_000;

  /** A place has a note for every property, even for those that only other features have. */
  private static final long MAX_CELLS = 20_000_000;

  private static final int MAX_CELL = 100_000;
  private static final String FEATURE = "a feature, with a \"geometry\" and \"properties\"";
  private static final String POINT = "{\"type\": \"Point\", \"coordinates\": [5.12, 52.09]}";

  private final JsonFile file;
  private final Set<String> properties = new LinkedHashSet<>();
  private final IntArrayList lines = new IntArrayList();
  private final BitSet multiple = new BitSet();
  private int withId;

  Features(JsonFile file) {
    this.file = file;
    JsonCursor json = open();
    if (file.size("features") == 0) {
      throw json.error("the list is empty; give a point for each place");
    }
    while (json.nextItem()) {
      survey(json);
    }
  }

  private JsonCursor open() {
    return file.openList("features", Problem.MAX_PLACES, "a list of features");
  }

  private void survey(JsonCursor json) {
    int line = json.line();
    boolean located = false;
    for (String key : json.keys(FEATURE)) {
      if (key.equals("geometry") && !json.isNull()) {
        surveyGeometry(json);
        located = true;
      } else if (key.equals("properties") && json.isObject()) {
        surveyProperties(json);
      } else {
        // PHP writes an empty object as an empty list.
        if (key.equals("properties") && !cell(json).isEmpty()) {
          throw json.error("the properties have no names; give an object");
        }
        withId += key.equals("id") && !json.isNull() ? 1 : 0;
        json.skip();
      }
    }
    if (!located) {
      throw json.error(line, "the feature has no geometry; give it a point, or remove it");
    }
    lines.add(line);
  }

  private void surveyProperties(JsonCursor json) {
    for (String name : json.keys("an object")) {
      if (properties.add(name)
          && (properties.size() > MAX_PROPERTIES
              || (long) properties.size() * file.size("features") > MAX_CELLS)) {
        throw json.error(
            "there may be %d different properties, and features times properties may be %d; export fewer"
                .formatted(MAX_PROPERTIES, MAX_CELLS));
      }
      json.skip();
    }
  }

  /** A GIS may save each point of a layer as a MultiPoint of one. */
  private void surveyGeometry(JsonCursor json) {
    int line = json.line();
    int found = 0;
    for (String key : json.keys(POINT)) {
      if (key.equals("type") && !json.spelling().equals("Point")) {
        if (!json.spelling().equals("MultiPoint")) {
          throw json.wrong("a Point, or remove the feature");
        }
        multiple.set(lines.size());
      }
      found += key.equals("type") || key.equals("coordinates") ? 1 : 0;
      json.skip();
    }
    if (found < 2) {
      throw json.error(line, "the type or the coordinates are missing; give " + POINT);
    }
  }

  /** Returns the columns lat and lon, the features' own ids if each has one, and the properties. */
  Source asSheet(Source source) {
    List<String> header = new ArrayList<>(List.of("lat", "lon"));
    boolean ownIds =
        withId == lines.size() && properties.stream().noneMatch("id"::equalsIgnoreCase);
    if (ownIds) {
      header.add("id");
    }
    Map<String, Integer> columns = new HashMap<>();
    for (String name : properties) {
      if (!FeatureSheet.isCoordinate(name)) {
        columns.put(name, header.size());
        header.add(name);
      }
    }
    StringBuilder text = new StringBuilder();
    append(header, text);
    String[] row = new String[header.size()];
    JsonCursor json = open();
    for (int feature = 0; json.nextItem(); feature++) {
      Arrays.fill(row, "");
      for (String key : json.keys(FEATURE)) {
        if (key.equals("geometry")) {
          Point point = point(json, multiple.get(feature));
          row[0] = Numbers.plain(point.x());
          row[1] = Numbers.plain(point.y());
        } else if (key.equals("id") && ownIds) {
          row[2] = json.id();
        } else if (key.equals("properties") && json.isObject()) {
          fill(json, columns, row);
        } else {
          json.skip();
        }
      }
      append(Arrays.asList(row), text);
    }
    return new FeatureSheet(source, text.toString(), lines);
  }

  private static void fill(JsonCursor json, Map<String, Integer> columns, String[] row) {
    for (String name : json.keys("an object")) {
      Integer column = columns.get(name);
      if (column == null) {
        json.skip();
      } else {
        row[column] = cell(json);
      }
    }
  }

  private static Point point(JsonCursor json, boolean multiple) {
    List<Point> points = new ArrayList<>();
    for (String key : json.keys(POINT)) {
      if (!key.equals("coordinates")) {
        json.skip();
      } else if (multiple) {
        json.enterList("a list of one position");
        while (points.size() < 2 && json.nextItem()) {
          points.add(Position.read(json));
        }
        if (points.size() != 1) {
          throw json.error("a place is one point; give each point a feature of its own");
        }
      } else {
        points.add(Position.read(json));
      }
    }
    return points.get(0);
  }

  /** Returns any value as text: nothing for null, "a; b" for a list and "k: v" for an object. */
  static String cell(JsonCursor json) {
    StringBuilder text = new StringBuilder();
    flatten(json, text);
    return text.toString();
  }

  private static void flatten(JsonCursor json, StringBuilder text) {
    String separator = "";
    if (json.isList()) {
      for (; json.nextItem(); separator = "; ") {
        flatten(json, text.append(separator));
      }
    } else if (json.isObject()) {
      for (String key : json.keys("an object")) {
        flatten(json, text.append(separator).append(key).append(": "));
        separator = "; ";
      }
    } else if (!json.isNull()) {
      text.append(json.spelling());
    }
    if (text.length() > MAX_CELL) {
      throw json.error("a property has over " + MAX_CELL + " characters; shorten it");
    }
  }

  private static void append(List<String> cells, StringBuilder text) {
    for (String cell : cells) {
      text.append(FeatureSheet.quoted(cell)).append(',');
    }
    text.setCharAt(text.length() - 1, '\n');
  }
}
