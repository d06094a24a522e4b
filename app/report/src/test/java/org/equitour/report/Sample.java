package org.equitour.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equitour.api.model.Assignment;
import org.equitour.api.model.Matrix;
import org.equitour.api.model.Milestone;
import org.equitour.api.model.Place;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Point;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.Roads;
import org.equitour.api.model.RunInfo;
import org.equitour.api.model.StandardRule;
import org.equitour.api.model.Status;
import org.equitour.api.model.Vehicle;
import org.equitour.engine.Equitour;
import org.equitour.engine.OutputFile;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;

/** A problem with given routes, which the engine measures, and figures that are easy to check. */
public record Sample(Problem problem, Plan plan) {
  /** Text that breaks out of an element, an attribute, a script or a comment, if it can. */
  public static final String HOSTILE =
      "</script><script>window.hacked=1</script><!--<b>\"q\" 'r' &amp; \\  \u2028<img src=x onerror=hacked=1>😀";

  private static final Equitour ENGINE = Equitour.create();

  /** Bends once, at the corner north-east of the two places. */
  private record Corners(List<Place> places, String label, String credit) implements Roads {
    @Override
    public List<Point> way(int from, int to) {
      Point a = places.get(from).point();
      Point b = places.get(to).point();
      return List.of(new Point(Math.max(a.x(), b.x()), Math.max(a.y(), b.y())));
    }
  }

  /** Takes each vehicle's stops, in the fleet's order. */
  public static Sample of(ProblemBuilder builder, List<List<String>> stops) {
    Problem problem = builder.build();
    List<Assignment> routes =
        IntStream.range(0, stops.size())
            .mapToObj(v -> new Assignment(problem.fleet().vehicle(v).id(), stops.get(v)))
            .toList();
    return new Sample(problem, ENGINE.evaluate(problem, routes));
  }

  /** A depot at the origin, and stops 50 and 100 away. */
  public static ProblemBuilder plane() {
    return Problem.builder()
        .place("depot", 0, 0)
        .place("near", 30, 40)
        .place("far", -80, 60)
        .vehicles(2);
  }

  /** Routes of 100 and 200. */
  public static Sample pair() {
    return of(plane(), List.of(List.of("near"), List.of("far")));
  }

  public static Sample withoutCoordinates() {
    ProblemBuilder problem = Problem.builder().vehicles(2);
    List.of("depot", "a", "b").forEach(id -> problem.place(Place.named(id)));
    problem.distances(Matrix.of(new double[][] {{0, 1, 2}, {3, 0, 4}, {5, 6, 0}}));
    return of(problem, List.of(List.of("a"), List.of("b")));
  }

  /** Every leg is 5 km and 10 minutes. The van must wait for the school; the bike ends open. */
  public static Sample day() {
    ProblemBuilder problem =
        Problem.builder()
            .distanceRule(StandardRule.HAVERSINE)
            .place(Place.at("depot", 52.10, 5.10).with(Place.EARLIEST, 8 * 3600))
            .place(
                Place.at("bakery", 52.12, 5.05)
                    .withService(300)
                    .with(Place.DEMAND, 0.1)
                    .with(Place.LATEST, 8 * 3600 + 600)
                    .withNote("Address", "Oudegracht 1")
                    .withNote("Gate", ""))
            .place(
                Place.at("school", 52.14, 5.12)
                    .withService(900)
                    .with(Place.DEMAND, 0.2)
                    .with(Place.EARLIEST, 9 * 3600)
                    .with(Place.LATEST, 10 * 3600)
                    .withNote("Address", "Zoëstraat 2")
                    .withNote("Gate", ""))
            .place(Place.at("clinic", 52.06, 5.16).withNote("Gate", "B"))
            .fleet(
                List.of(
                    Vehicle.named("van").with(Vehicle.CAPACITY, 2),
                    Vehicle.named("bike").to(Vehicle.OPEN),
                    Vehicle.named("spare")))
            .minStops(0)
            .variant("time-windows")
            .objective("min-max");
    problem.roads(
        new Corners(problem.places(), "by car", "© OpenStreetMap contributors"),
        uniform(4, 5000),
        uniform(4, 600));
    return of(problem, List.of(List.of("bakery", "school"), List.of("clinic")));
  }

  /** Has {@link #HOSTILE} wherever a user's text can be. */
  public static Sample hostile() {
    ProblemBuilder problem =
        Problem.builder()
            .distanceRule(StandardRule.HAVERSINE)
            .place("d" + HOSTILE, 52.1, 5.1)
            .place(Place.at("s" + HOSTILE, 52.2, 5.2).withNote("h" + HOSTILE, "n" + HOSTILE))
            .fleet(List.of(Vehicle.named("v" + HOSTILE), Vehicle.named("i" + HOSTILE)));
    problem.roads(
        new Corners(problem.places(), "l" + HOSTILE, "c" + HOSTILE), uniform(2, 9), uniform(2, 9));
    return of(problem, List.of(List.of("s" + HOSTILE)));
  }

  /** Stops on a grid, with a route for each band of rows. Stop 12 of row 3 is "3-12". */
  public static Sample grid(int side, int vehicles) {
    ProblemBuilder problem = Problem.builder().place("depot", -5, -5).vehicles(vehicles);
    List<List<String>> routes = new ArrayList<>();
    for (int row = 0; row < side; row++) {
      if (row % (side / vehicles) == 0) {
        routes.add(new ArrayList<>());
      }
      for (int i = 0; i < side; i++) {
        int column = row % 2 == 0 ? i : side - 1 - i;
        problem.place(row + "-" + column, column, row);
        routes.get(routes.size() - 1).add(row + "-" + column);
      }
    }
    return of(problem, routes);
  }

  private static Matrix uniform(int size, double cost) {
    double[][] rows = new double[size][size];
    for (int i = 0; i < size * size; i++) {
      rows[i / size][i % size] = i / size == i % size ? 0 : cost;
    }
    return Matrix.of(rows);
  }

  /** Returns this plan as the end of a search of 10 s that proved a bound. */
  public Sample searched(double bound, Milestone... progress) {
    RunInfo run = new RunInfo(7, 2, 10, 12_345, Map.of(), List.of(progress));
    return new Sample(
        problem,
        new Plan(
            Status.FEASIBLE,
            plan.objective(),
            plan.value(),
            OptionalDouble.of(bound),
            plan.routes(),
            List.of(),
            run));
  }

  /** Returns an answer to this problem that has no routes. */
  public Sample withoutRoutes(Status status, OptionalDouble bound, String... reasons) {
    return new Sample(
        problem,
        new Plan(
            status,
            plan.objective(),
            OptionalDouble.empty(),
            bound,
            List.of(),
            List.of(reasons),
            plan.run()));
  }

  /** Returns the page of a trade-off between these samples of one problem, the cheapest first. */
  public static String tradeoff(Sample... samples) {
    List<Plan> plans = Stream.of(samples).map(Sample::plan).toList();
    return text(ENGINE.format(samples[0].problem, "html").ofTradeoff(plans));
  }

  public String html() {
    return text(ENGINE.format(problem, "html").of(plan));
  }

  private static String text(OutputFile.Content content) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      content.writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString(UTF_8);
  }

  /** Returns the page as an HTML parser reads it, which must find no fault. */
  Document page() {
    Parser parser = Parser.htmlParser().setTrackErrors(5);
    Document page = Jsoup.parse(html(), "", parser);
    assertThat(parser.getErrors()).isEmpty();
    return page;
  }
}
