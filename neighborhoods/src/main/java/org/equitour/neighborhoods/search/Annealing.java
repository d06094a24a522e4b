package org.equitour.neighborhoods.search;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equitour.api.Setting;
import org.equitour.api.search.Candidates;
import org.equitour.api.search.CoverAware;
import org.equitour.api.search.Guide;
import org.equitour.api.search.Neighborhood;
import org.equitour.api.search.Network;
import org.equitour.api.search.Objective;
import org.equitour.api.search.Representation;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Run;
import org.equitour.api.search.Search;
import org.equitour.api.search.Solution;
import org.equitour.api.search.Variant;
import org.equitour.toolkit.Scale;

/**
 * Simulated annealing over any neighborhoods, which cools the guide's softness along with the
 * temperature. Both are measured in mean arcs, and fall geometrically over the budget. Rules are
 * soft, with a penalty that rises while they are broken.
 *
 * <p>Given several threads, it divides the routes into regions again and again, and each thread
 * anneals its own while the rest stand still.
 */
@CoverAware
public final class Annealing implements Search {
  /** What is annealed. */
  public enum Aim {
    /** The objective's value. */
    VALUE,
    /** Whatever breaks ties among plans of the start's value. */
    TIES
  }

  /** The settings. */
  public record Settings(
      @Setting(value = "[string-removal, two-opt, tail-swap]", min = 1, doc = "The moves")
          List<Neighborhood> neighborhoods,
      @Setting(
              value = "3",
              min = 1,
              max = 1e6,
              doc = "The moves after the first get a turn once in so many rounds")
          int othersEvery,
      @Setting(value = "quadrant", doc = "The neighbours that moves try") Candidates candidates,
      @Setting(
              value = "value",
              doc = "Whether to lower the value, or to break ties at the start's value")
          Aim aim,
      @Setting(
              value = "2",
              min = 1e-9,
              max = 1e9,
              doc = "The first temperature, in mean arcs; less if the budget is short")
          double startTemperature,
      @Setting(value = "0.02", min = 1e-9, max = 1e9, doc = "The last temperature, in mean arcs")
          double endTemperature,
      @Setting(
              value = "30",
              min = 1e-9,
              max = 1e9,
              doc = "The guide's first softness, in mean arcs")
          double startSoftness,
      @Setting(
              value = "0.5",
              min = 1e-9,
              max = 1e9,
              doc = "The guide's last softness, in mean arcs")
          double endSoftness,
      @Setting(
              value = "false",
              doc =
                  "Whether the first temperature and softness rise with the gaps between clusters")
          boolean coarse,
      @Setting(
              value = "0",
              min = 0,
              max = 1e9,
              doc = "The most iterations for each stop; 0 uses the whole budget")
          int sweeps) {}

  /**
   * Threads that share a plan divide it anew so many times, unless that is too often or too rare.
   */
  private static final int EPOCHS = 100;

  /** Starting one mean arc hotter takes so many iterations for each stop, to undo the damage. */
  private static final double SWEEPS_PER_DEGREE = 15;

  /** The same for a plan that is to wander, as its details will be mended by others. */
  private static final double WANDERING_SWEEPS = 2;

  /** Longer routes differ by more, so their softness grows in proportion. */
  private static final double LONG_ROUTE = 80;

  /** The fewest and the most iterations for each stop between two divisions. */
  private static final int SHORTEST_EPOCH = 3;

  private static final int LONGEST_EPOCH = 300;

  private final Network network;
  private final Objective objective;
  private final Representation representation;
  private final Settings settings;
  private final boolean divisible;
  private final Chain.Moves moves;

  /** Creates the search for a problem. */
  @Inject
  public Annealing(
      Network network,
      List<Variant> variants,
      Objective objective,
      Representation representation,
      Settings settings) {
    divisible = Regions.suit(network, variants);
    this.network = network;
    this.objective = objective;
    this.representation = representation;
    this.settings = settings;
    moves =
        new Chain.Moves(settings.neighborhoods(), settings.othersEvery(), settings.candidates());
  }

  @Override
  public Routes improve(Routes start, Run run) {
    return anneal(start, run, false);
  }

  @Override
  public Routes wander(Routes start, Run run) {
    return anneal(start, run, true);
  }

  private Routes anneal(Routes start, Run run, boolean last) {
    Optional<Guide> guide = guide(start);
    if (guide.isEmpty() || network.stops() == 0 || run.over()) {
      return start;
    }
    Solution solution = representation.create();
    solution.load(start.stops());
    double unit = Scale.meanArc(solution, network);
    double most =
        settings.sweeps() == 0
            ? Double.POSITIVE_INFINITY
            : (double) settings.sweeps() * network.stops();
    boolean alone = settings.sweeps() > 0 || !divisible;
    int lanes = alone ? 1 : Math.min(run.threads(), Scale.routesInUse(start.stops()) / 2);

    double sweeps = Math.min(most, (double) run.iterationsLeft()) / network.stops();
    double hottest =
        Math.min(
            settings.startTemperature(),
            Math.max(
                settings.endTemperature(), sweeps / (last ? WANDERING_SWEEPS : SWEEPS_PER_DEGREE)));
    double first = settings.coarse() ? Math.max(unit, Scale.coarseArc(solution, network)) : unit;
    double routeStops = (double) network.stops() / Math.max(1, Scale.routesInUse(start.stops()));
    double soft = settings.aim() == Aim.TIES ? unit : unit * Math.max(1, routeStops / LONG_ROUTE);
    Cooling cooling =
        new Cooling(
            first * hottest,
            unit * settings.endTemperature(),
            Math.max(first, soft) * settings.startSoftness(),
            soft * settings.endSoftness());
    if (lanes > 1 && !last) {
      return shared(start, solution, lanes, unit, cooling, run);
    }
    new Chain(network, solution, guide.get(), unit, moves, run.random()).cool(run, most, cooling);
    return last ? solution.snapshot() : start.orBetter(solution.best());
  }

  private Optional<Guide> guide(Routes start) {
    return settings.aim() == Aim.TIES && start.score().feasible()
        ? objective.tieGuide(start.score().value())
        : Optional.of(objective.guide());
  }

  private Routes shared(
      Routes start, Solution merged, int lanes, double unit, Cooling whole, Run run) {
    long sweeps = run.iterationsLeft() / network.stops();
    long epochs = Math.max(1 + sweeps / LONGEST_EPOCH, Math.min(EPOCHS, sweeps / SHORTEST_EPOCH));
    List<Guide> guides = Stream.generate(() -> guide(start).orElseThrow()).limit(lanes).toList();
    Routes best = start;
    int[][] stops = start.stops();
    for (long epoch = 0; epoch < epochs && !run.over(); epoch++) {
      int[][] before = stops;
      int[] region = Regions.of(network, before, lanes, run.random());
      Cooling cooling = whole.between((double) epoch / epochs, (epoch + 1.0) / epochs);
      List<Solution> results =
          run.fork(
              lanes,
              1.0 / (epochs - epoch),
              (lane, part) -> {
                Solution own = representation.create();
                own.load(before);
                IntStream.range(0, region.length)
                    .forEach(route -> own.lock(route, region[route] != lane));
                new Chain(network, own, guides.get(lane), unit, moves, part.random())
                    .cool(part, Double.POSITIVE_INFINITY, cooling);
                return own;
              });
      List<Routes> bests = results.stream().map(Solution::best).toList();
      merged.load(merge(bests, region));
      best = bests.stream().reduce(best, Routes::orBetter).orBetter(merged.best());
      run.report(best);
      stops = merge(results.stream().map(Solution::snapshot).toList(), region);
    }
    return best;
  }

  private static int[][] merge(List<Routes> byRegion, int[] region) {
    return IntStream.range(0, region.length)
        .mapToObj(route -> byRegion.get(region[route]).stops(route))
        .toArray(int[][]::new);
  }
}
