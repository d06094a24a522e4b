package org.equitour.neighborhoods.search;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.equitour.api.Setting;
import org.equitour.api.search.Candidates;
import org.equitour.api.search.Guide;
import org.equitour.api.search.Neighborhood;
import org.equitour.api.search.Neighbors;
import org.equitour.api.search.Network;
import org.equitour.api.search.Objective;
import org.equitour.api.search.Representation;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Run;
import org.equitour.api.search.Search;
import org.equitour.api.search.Solution;
import org.equitour.neighborhoods.scale.Scale;

/**
 * Simulated annealing over any neighborhoods, which cools the guide's softness along with the
 * temperature. Both are measured in mean arcs of the start, and fall geometrically over the budget.
 * Rules are soft, with a penalty that rises while they are broken.
 */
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
      @Setting(value = "quadrant", doc = "The neighbours that moves try") Candidates candidates,
      @Setting(
              value = "value",
              doc = "Whether to lower the value, or to break ties at the start's value")
          Aim aim,
      @Setting(value = "2", min = 1e-9, max = 1e9, doc = "The first temperature, in mean arcs")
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
              value = "0",
              min = 0,
              max = 1e9,
              doc = "The most iterations for each stop; 0 uses the whole budget")
          int sweeps) {}

  /** Scans of one neighborhood in a row, which then share the positions of unchanged routes. */
  private static final int BATCH = 64;

  /** A batch draws its stops from so many near numbers, which share cache lines and routes. */
  private static final int WINDOW = 256;

  private final Network network;
  private final Objective objective;
  private final Representation representation;
  private final Settings settings;

  /** Creates the search for a problem. */
  @Inject
  public Annealing(
      Network network, Objective objective, Representation representation, Settings settings) {
    this.network = network;
    this.objective = objective;
    this.representation = representation;
    this.settings = settings;
  }

  @Override
  public Routes improve(Routes start, Run run) {
    Optional<Guide> guide =
        settings.aim() == Aim.TIES && start.score().feasible()
            ? objective.tieGuide(start.score().value())
            : Optional.of(objective.guide());
    if (guide.isEmpty() || network.stops() == 0 || run.over()) {
      return start;
    }
    Solution solution = representation.create();
    solution.load(start.stops());
    new Chain(solution, guide.get(), run).cool();
    return start.orBetter(solution.best());
  }

  /** One solution on its way from hot to cold. */
  private final class Chain {
    private final Solution solution;
    private final Guide guide;
    private final Run run;
    private final SplittableRandom random;
    private final FirstBelow sink;
    private final List<Neighborhood.Scanner> scanners;
    private final int stops = network.stops();

    Chain(Solution solution, Guide guide, Run run) {
      this.solution = solution;
      this.guide = guide;
      this.run = run;
      random = run.random();
      sink = new FirstBelow(solution, network);
      Neighbors neighbors = settings.candidates().neighbors();
      scanners =
          settings.neighborhoods().stream().map(n -> n.open(solution, neighbors, random)).toList();
    }

    void cool() {
      double unit = Scale.meanArc(solution, network);
      Penalty penalty = new Penalty(network, unit);
      double most =
          settings.sweeps() == 0 ? Double.POSITIVE_INFINITY : (double) settings.sweeps() * stops;
      int batch = Math.min(BATCH, 4 * stops);
      // A report copies all routes.
      int reportEvery = 1 + stops / 128;
      double begun = run.progress();
      for (long round = 0; round * batch < most && !run.over(); round++) {
        double progress = Math.max((run.progress() - begun) / (1 - begun), round * batch / most);
        double temperature =
            unit * between(settings.startTemperature(), settings.endTemperature(), progress);
        double softness =
            unit * between(settings.startSoftness(), settings.endSoftness(), progress);
        solution.steer(guide, softness, penalty.next(solution.violation() > 0));
        for (Neighborhood.Scanner scanner : scanners) {
          scan(scanner, batch, temperature);
        }
        run.spend(batch);
        if (round % reportEvery == 0 && sink.takeImproved()) {
          run.report(solution.best());
        }
      }
      solution.keepIfBest();
      run.report(solution.best());
    }

    private void scan(Neighborhood.Scanner scanner, int batch, double temperature) {

      int window = Math.min(stops, WINDOW);
      int first = random.nextInt(stops);
      for (int i = 0; i < batch; i++) {
        int stop = first + random.nextInt(window);
        sink.setLimit(-temperature * Math.log(1 - random.nextDouble()));
        scanner.scan(stop < stops ? stop : stop - stops, sink);
      }
    }
  }

  private static double between(double first, double last, double progress) {
    return first * Math.pow(last / first, progress);
  }
}
