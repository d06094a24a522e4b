package org.equitour.formats.plan;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.equitour.api.InputException;
import org.equitour.api.io.PlanReader;
import org.equitour.api.io.Source;
import org.equitour.api.model.Assignment;
import org.equitour.api.model.Fleet;
import org.equitour.api.model.Problem;
import org.equitour.api.model.Vehicle;
import org.equitour.toolkit.text.Excerpts;
import org.equitour.toolkit.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Reads the routes of a plan file. Its figures are skipped, as they are always recomputed. */
public final class JsonPlanReader implements PlanReader {
  @Override
  public boolean recognises(Source source) {
    String head = Excerpts.head(source);
    return head.startsWith("{") || head.startsWith("[");
  }

  @Override
  public List<Assignment> read(Source source, Problem problem) {
    try (JsonParser json = new JsonFactory().createParser(source.text())) {
      json.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
      Reading reading = new Reading(source, problem, json);
      try {
        return reading.plan();
      } catch (JsonProcessingException e) {
        String fault =
            e.getOriginalMessage().split(" \\((start marker|for \\w+ starting)|: enable |\n", 2)[0];
        throw reading.error("this is not valid JSON (" + fault + "); mend it, or write it again");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private record Reading(Source source, Problem problem, JsonParser json) {
    List<Assignment> plan() throws IOException {
      json.nextToken();
      expect(JsonToken.START_OBJECT, "a plan is an object; write {\"routes\": [...]}");
      List<Assignment> routes = null;
      for (String field = nextField(); field != null; field = nextField()) {
        switch (field) {
          case "format" -> checkFormat();
          case "routes" -> routes = routes();
          default -> json.skipChildren();
        }
      }
      if (json.nextToken() != null) {
        throw error("there is more after the plan's closing brace; remove it");
      }
      if (routes == null) {
        throw source.error("there is no \"routes\" list; give a single plan, as solve writes it");
      }
      return routes;
    }

    private void checkFormat() throws IOException {
      double format = Numbers.parse(json.getText());
      if (format > JsonPlanWriter.FORMAT) {
        throw error(
            "the plan has format %s, but this version reads format %d; use a newer Equitour"
                .formatted(Excerpts.quote(json.getText()), JsonPlanWriter.FORMAT));
      }
      if (!Numbers.isWhole(format, 1, JsonPlanWriter.FORMAT)) {
        throw error(
            "\"format\" is " + Excerpts.quote(json.getText()) + "; give " + JsonPlanWriter.FORMAT);
      }
    }

    private List<Assignment> routes() throws IOException {
      expect(JsonToken.START_ARRAY, "\"routes\" is not a list; write it in square brackets");
      List<Assignment> routes = new ArrayList<>();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        routes.add(route(routes.size()));
      }
      return routes;
    }

    private Assignment route(int position) throws IOException {
      expect(JsonToken.START_OBJECT, "a route is an object; write {\"stops\": [...]}");
      int line = json.currentTokenLocation().getLineNr();
      Fleet fleet = problem.fleet();
      String vehicle = position < fleet.size() ? fleet.vehicle(position).id() : null;
      List<String> stops = null;
      Map<String, String> ends = new LinkedHashMap<>();
      for (String field = nextField(); field != null; field = nextField()) {
        switch (field) {
          case "vehicle" -> vehicle = id();
          case "stops" -> stops = ids();
          case "start", "end" ->
              ends.put(field, json.hasToken(JsonToken.VALUE_NULL) ? Vehicle.OPEN : id());
          default -> json.skipChildren();
        }
      }
      if (vehicle == null || stops == null) {
        throw source.error(
            line, "the route has no \"" + (stops == null ? "stops" : "vehicle") + "\"; add that");
      }
      if (fleet.indexOf(vehicle) >= 0) {
        checkEnds(line, fleet.indexOf(vehicle), ends);
      }
      return new Assignment(vehicle, stops);
    }

    /** Scoring a route from another depot than the one it names would be a silent misreading. */
    private void checkEnds(int line, int vehicle, Map<String, String> ends) {
      Fleet fleet = problem.fleet();
      for (Map.Entry<String, String> end : ends.entrySet()) {
        int place = end.getKey().equals("start") ? fleet.start(vehicle) : fleet.end(vehicle);
        String actual = place == Fleet.OPEN ? Vehicle.OPEN : problem.places().get(place).id();
        if (!actual.equals(end.getValue())) {
          throw source.error(
              line,
              "the %s of vehicle %s is %s in the plan, but %s in the problem; give the --depot or --fleet that the plan was made with"
                  .formatted(
                      end.getKey(),
                      Excerpts.quote(fleet.vehicle(vehicle).id()),
                      shown(end.getValue()),
                      shown(actual)));
        }
      }
    }

    private static String shown(String place) {
      return place.equals(Vehicle.OPEN) ? "open" : Excerpts.quote(place);
    }

    private List<String> ids() throws IOException {
      expect(JsonToken.START_ARRAY, "\"stops\" is not a list; write it in square brackets");
      List<String> ids = new ArrayList<>();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        ids.add(id());
      }
      return ids;
    }

    private String id() throws IOException {
      if (!json.hasToken(JsonToken.VALUE_STRING) && !json.currentToken().isNumeric()) {
        throw error(Excerpts.quote(json.getText()) + " is no id; give a string");
      }
      return json.getText();
    }

    /** Moves to the value of the object's next field and returns its name, or null at the end. */
    private @Nullable String nextField() throws IOException {
      String name = json.nextFieldName();
      if (name != null) {
        json.nextToken();
      }
      return name;
    }

    private void expect(JsonToken token, String otherwise) {
      if (!json.hasToken(token)) {
        throw error(otherwise);
      }
    }

    InputException error(String message) {
      return source.error(json.currentLocation().getLineNr(), message);
    }
  }
}
