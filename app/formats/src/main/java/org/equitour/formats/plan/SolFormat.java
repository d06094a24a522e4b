package org.equitour.formats.plan;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.equitour.api.io.PlanReader;
import org.equitour.api.io.PlanWriter;
import org.equitour.api.io.Source;
import org.equitour.api.model.Assignment;
import org.equitour.api.model.Fleet;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Problem;
import org.equitour.formats.table.RouteSheetReader;
import org.equitour.toolkit.text.Excerpts;
import org.equitour.toolkit.text.Numbers;
import org.equitour.toolkit.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * CVRPLIB's solution format: lines of {@code Route #k: places}, then the cost. Places are numbered
 * from 0 in the problem's order. Unless place 0 is the only depot, a route lists its start and end
 * too.
 */
public final class SolFormat implements PlanReader, PlanWriter {
  private static final Pattern ROUTE = Pattern.compile("(?i)Route\\h*+#?\\h*+(\\d{1,9})\\h*+:");
  private static final Pattern TELLTALE = Pattern.compile("(?im)^\\h*Route\\h*+#?\\h*+\\d");

  @Override
  public boolean recognises(Source source) {
    // In a table, a vehicle may be called Route 1.
    return TELLTALE.matcher(Excerpts.head(source)).find()
        && !new RouteSheetReader().recognises(source);
  }

  @Override
  public List<Assignment> read(Source source, Problem problem) {
    String text = source.text();
    Matcher label = ROUTE.matcher(text);
    BitSet taken = new BitSet();
    List<Assignment> routes = new ArrayList<>();
    Words lines = new Words(source);
    while (lines.advance()) {
      boolean isRoute = label.region(lines.position(), text.length()).lookingAt();
      String first = lines.peek();
      lines.skipLine();
      if (isRoute) {
        Words places = new Words(source, label.end(), lines.position(), lines.line());
        routes.add(route(problem, places, Integer.parseInt(label.group(1)) - 1, taken));
      } else if (first.matches("(?i)route(#.*)?|\\d+")) {
        throw lines.error("the route is malformed; write it on one line, as Route #1: 4 2 7");
      }
    }
    return routes;
  }

  /** Gives the route to the vehicle of its number if that fits, else to the first that does. */
  private static Assignment route(Problem problem, Words words, int preferred, BitSet taken) {
    List<Integer> places = new ArrayList<>();
    while (words.hasWord()) {
      places.add(words.integer("the place's number", 0, problem.places().size() - 1));
    }
    Integer start = takeDepot(problem, places, 0);
    Integer end = takeDepot(problem, places, places.size() - 1);
    Fleet fleet = problem.fleet();
    if (taken.cardinality() == fleet.size()) {
      throw words.error(
          "there are more routes than vehicles (%d); give --vehicles or --fleet"
              .formatted(fleet.size()));
    }
    int vehicle =
        IntStream.concat(IntStream.of(preferred), IntStream.range(0, fleet.size()))
            .filter(v -> v >= 0 && v < fleet.size() && !taken.get(v))
            .filter(v -> start == null || start == fleet.start(v))
            .filter(v -> end == null || end == fleet.end(v))
            .findFirst()
            .orElseThrow(
                () ->
                    words.error(
                        "no vehicle is left that starts and ends where this route does; give the --fleet that the plan was made with"));
    taken.set(vehicle);
    return new Assignment(
        fleet.vehicle(vehicle).id(),
        places.stream().map(place -> problem.places().get(place).id()).toList());
  }

  private static @Nullable Integer takeDepot(Problem problem, List<Integer> places, int at) {
    return places.isEmpty() || problem.isStop(places.get(at)) ? null : places.remove(at);
  }

  @Override
  public Optional<String> refusal(Problem problem) {
    return terminals(problem.fleet()).anyMatch(place -> place == Fleet.OPEN)
        ? Optional.of("a .sol file cannot show that a route has an open end; use .json")
        : Optional.empty();
  }

  @Override
  public void write(Problem problem, Plan plan, OutputStream out) throws IOException {
    Fleet fleet = problem.fleet();
    boolean withDepots = terminals(fleet).anyMatch(place -> place != 0);
    StringBuilder text = new StringBuilder();
    for (int v = 0; v < plan.routes().size(); v++) {
      text.append("Route #").append(v + 1).append(':');
      text.append(withDepots ? " " + fleet.start(v) : "");
      plan.routes().get(v).stops().forEach(stop -> text.append(' ').append(problem.indexOf(stop)));
      text.append(withDepots ? " " + fleet.end(v) : "").append('\n');
    }
    plan.value().ifPresent(value -> text.append("Cost ").append(Numbers.plain(value)).append('\n'));
    out.write(text.toString().getBytes(StandardCharsets.UTF_8));
  }

  private static IntStream terminals(Fleet fleet) {
    return IntStream.range(0, fleet.size())
        .flatMap(v -> IntStream.of(fleet.start(v), fleet.end(v)));
  }
}
