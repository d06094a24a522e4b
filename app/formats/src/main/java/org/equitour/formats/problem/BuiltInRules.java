package org.equitour.formats.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.equitour.api.InputException;
import org.equitour.api.model.DistanceRule;
import org.equitour.api.model.StandardRule;
import org.equitour.formats.distance.AxisRule;
import org.equitour.formats.distance.Geo;
import org.equitour.formats.distance.TruncatedEuclidean;
import org.equitour.toolkit.text.Excerpts;

/** This module's distance rules by name, for a reader that has no engine to ask. */
final class BuiltInRules {
  private static final Pattern TRUNCATED =
      Pattern.compile("euclidean-truncated(?::\\s*decimals\\s*=\\s*(\\d))?");

  private BuiltInRules() {}

  static DistanceRule named(String name) {
    Matcher truncated = TRUNCATED.matcher(name);
    if (truncated.matches()) {
      return new TruncatedEuclidean(
          truncated.group(1) == null ? 1 : Integer.parseInt(truncated.group(1)));
    }
    List<DistanceRule> rules = new ArrayList<>(List.of(StandardRule.values()));
    rules.addAll(List.of(new TruncatedEuclidean(1), new Geo()));
    rules.addAll(List.of(AxisRule.values()));
    for (DistanceRule rule : rules) {
      if (rule.label().equals(name)) {
        return rule;
      }
    }
    throw new InputException(
        "there is no rule %s; %s"
            .formatted(
                Excerpts.quote(name),
                Keys.suggest(name, rules.stream().map(DistanceRule::label).toList())));
  }
}
