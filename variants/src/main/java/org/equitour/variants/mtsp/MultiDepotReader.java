package org.equitour.variants.mtsp;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.equitour.api.io.ProblemReader;
import org.equitour.api.io.Source;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.Vehicle;
import org.equitour.toolkit.text.Excerpts;
import org.equitour.toolkit.text.Words;

/**
 * Reads the benchmark of Wang, Golden and Wasil (2015): a header {@code name cities depots best}, a
 * row {@code id x y salesmen} for each depot, and a row {@code id x y unused} for each city. The
 * cities' ids begin again at 1, so the depots are named D1, D2 and so on.
 */
public final class MultiDepotReader implements ProblemReader {
  private static final Pattern HEADER =
      Pattern.compile("\\p{L}[^\\s:,;]*+(\\h++\\d++){2}\\h++[\\d.]++\\h*+(\\n\\s*+(\\d|\\z)|\\z)");

  @Override
  public boolean recognises(Source source) {
    return HEADER.matcher(Excerpts.head(source)).lookingAt();
  }

  @Override
  public ProblemBuilder read(Source source) {
    Words words = new Words(source);
    words.advance();
    words.word("the name");
    int cities = words.integer("the number of cities", 0, Problem.MAX_PLACES);
    int depots = words.integer("the number of depots", 1, Problem.MAX_VEHICLES);
    words.skipLine();
    ProblemBuilder problem = Problem.builder();
    PlaceRows rows = new PlaceRows(source, words, problem);
    List<Vehicle> fleet = new ArrayList<>();
    for (int d = 0; d < depots && rows.advance(); d++) {
      String depot = rows.add("D");
      int most = Problem.MAX_VEHICLES - fleet.size();
      for (int n = words.integer("the number of salesmen at " + depot, 1, most); n > 0; n--) {
        fleet.add(Vehicle.named(String.valueOf(fleet.size() + 1)).from(depot));
      }
      words.endLine("id x y salesmen");
    }
    while (rows.advance()) {
      rows.add("");
      words.skipLine();
    }
    if (problem.places().size() != depots + cities) {
      throw rows.miscount(depots + cities);
    }
    return problem.fleet(fleet);
  }
}
