package org.equitour.formats.problem;

import java.util.function.Function;
import org.equitour.api.InputException;
import org.equitour.api.io.Source;
import org.equitour.api.model.DistanceRule;
import org.equitour.api.model.Matrix;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.StandardRule;
import org.equitour.formats.distance.Geo;
import org.equitour.formats.json.JsonCursor;
import org.equitour.formats.json.JsonFile;
import org.equitour.formats.json.JsonMatrix;
import org.equitour.toolkit.text.Excerpts;

/** Reads "distance_rule", "distances", "durations" and "speed". */
record Costs(Source source, JsonFile file, PlaceList places, ProblemBuilder problem) {
  void read(Function<String, DistanceRule> rules) {
    refuseBoth("distance_rule", "distances");
    refuseBoth("speed", "durations");
    DistanceRule rule = places.globe() ? StandardRule.HAVERSINE : StandardRule.EUCLIDEAN;
    if (file.has("distance_rule")) {
      rule = rule(file.open("distance_rule"), rules);
    }
    problem.distanceRule(rule);
    if (file.has("speed")) {
      JsonCursor json = file.open("speed");
      if (json.isText() && rule instanceof Geo) {
        throw json.wrong("kilometres a second, as a number, since geo measures kilometres");
      }
      problem.speed(Units.speed(json));
    }
    if (file.has("durations")) {
      Matrix seconds = matrix("durations");
      problem.durations(seconds);
      if (!file.has("distance_rule")
          && problem.places().stream().anyMatch(place -> place.point() == null)) {
        problem.distances(seconds);
      }
    }
    if (file.has("distances")) {
      problem.distances(matrix("distances"));
    }
  }

  private void refuseBoth(String idle, String matrix) {
    if (file.has(idle) && file.has(matrix)) {
      throw file.open(idle).error("this has no effect, as \"" + matrix + "\" is given; drop one");
    }
  }

  private DistanceRule rule(JsonCursor json, Function<String, DistanceRule> rules) {
    String name = json.text("a rule's name, such as \"euclidean-rounded\"");
    DistanceRule rule;
    try {
      rule = rules.apply(name);
    } catch (InputException e) {
      throw json.error(String.valueOf(e.getMessage()));
    }
    if (rule.geographic() ? places.plane() : places.globe()) {
      throw json.error(
          "%s needs %s; change the rule, or the places' keys"
              .formatted(Excerpts.quote(name), rule.geographic() ? "lat and lon" : "x and y"));
    }
    return rule;
  }

  private Matrix matrix(String key) {
    return Matrix.of(
        JsonMatrix.read(
            source,
            file,
            key,
            problem.places().size(),
            json ->
                json.number(
                    0, Problem.MAX_MAGNITUDE, "a number from 0 to 1e15, or null to forbid the arc"),
            "give one for each, in their order"));
  }
}
