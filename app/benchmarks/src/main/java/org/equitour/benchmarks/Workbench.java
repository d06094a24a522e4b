package org.equitour.benchmarks;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import org.equitour.api.Kind;
import org.equitour.api.Plugin;
import org.equitour.api.Registry;
import org.equitour.api.Setting;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.search.Candidates;
import org.equitour.api.search.Neighborhood;
import org.equitour.api.search.Neighbors;
import org.equitour.api.search.Network;
import org.equitour.api.search.Objective;
import org.equitour.api.search.Representation;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Run;
import org.equitour.api.search.Search;
import org.equitour.api.search.Solution;
import org.equitour.api.search.Variant;
import org.equitour.engine.Equitour;
import org.equitour.engine.SolveOptions;
import org.equitour.engine.SolverConfig;

/** A first plan and scanners on it, built by name through the engine, as in a real solve. */
record Workbench(
    Network network, Solution solution, Neighbors neighbors, List<Neighborhood.Scanner> scanners) {
  static final int STOPS = 1000;
  static final String NO_VARIANT = "none";
  private static final int VEHICLES = 5;
  private static final int SIDE = 1000;

  /** Sets up stops spread evenly over a square, and a scanner for each named neighborhood. */
  static Workbench of(String objective, String variant, String... neighborhoods) {
    SplittableRandom random = new SplittableRandom(1);
    ProblemBuilder problem = Problem.builder().vehicles(VEHICLES).objective(objective);
    for (int place = 0; place <= STOPS; place++) {
      problem.place(String.valueOf(place), random.nextDouble(SIDE), random.nextDouble(SIDE));
    }
    if (!variant.equals(NO_VARIANT)) {
      problem.variant(variant);
    }
    Probe probe = new Probe();
    String yaml = "{bounds: [], polish: none, search: {type: probe, neighborhoods: [%s]}}";
    SolverConfig config =
        SolverConfig.defaults().yaml(yaml.formatted(String.join(", ", neighborhoods)));
    Equitour.create(probe)
        .solve(problem.build(), SolveOptions.defaults().iterations(1).threads(1).config(config));
    return Objects.requireNonNull(probe.bench.get());
  }

  /** Scans around every stop, and returns how many scans changed the solution. */
  static int sweep(Neighborhood.Scanner scanner, Tally sink) {
    int changed = 0;
    for (int stop = 0; stop < STOPS; stop++) {
      changed += scanner.scan(stop, sink) ? 1 : 0;
    }
    return changed;
  }

  /** Improves the plan by one scanner, since a search spends its time near local optima. */
  void descend(Neighborhood.Scanner scanner) {
    Tally sink = new Tally(solution, true);
    for (int sweeps = 0, changed = 1; sweeps < 20 && changed > 0; sweeps++) {
      changed = sweep(scanner, sink);
    }
  }

  /** How the search hands its parts out of the solve. */
  @Kind("outlet")
  private interface Outlet {
    void accept(Workbench bench);
  }

  private static final class Probe implements Plugin {
    final AtomicReference<Workbench> bench = new AtomicReference<>();

    @Override
    public String name() {
      return "benchmarks";
    }

    @Override
    public void register(Registry registry) {
      registry.addInstance(Outlet.class, "probe", "Keeps the parts", bench::set);
      registry.add(Search.class, "probe", "Hands out its parts", Handover.class);
      registry.add(Variant.class, Sacks.NAME, "A limit on a route's load", Sacks.class);
    }
  }

  static final class Handover implements Search {
    record Settings(
        @Setting(value = "[]", doc = "The moves") List<Neighborhood> neighborhoods,
        @Setting(value = "quadrant", doc = "The neighbours that moves try") Candidates candidates,
        @Setting(value = "probe", doc = "Who gets the parts") Outlet outlet) {}

    private final Network network;
    private final Objective objective;
    private final Representation representation;
    private final Settings settings;

    @Inject
    Handover(
        Network network, Objective objective, Representation representation, Settings settings) {
      this.network = network;
      this.objective = objective;
      this.representation = representation;
      this.settings = settings;
    }

    @Override
    public Routes improve(Routes start, Run run) {
      Solution solution = representation.create();
      solution.load(start.stops());
      solution.steer(objective.guide(), SIDE / 10.0, SIDE);
      Neighbors neighbors = settings.candidates().neighbors();
      List<Neighborhood.Scanner> scanners =
          settings.neighborhoods().stream()
              .map(neighborhood -> neighborhood.open(solution, neighbors, run.random()))
              .toList();
      settings.outlet().accept(new Workbench(network, solution, neighbors, scanners));
      return start;
    }
  }
}
