package org.equitour.engine;

import jakarta.inject.Inject;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.equitour.api.Plugin;
import org.equitour.api.Registry;
import org.equitour.api.Setting;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.search.Bound;
import org.equitour.api.search.Construction;
import org.equitour.api.search.Guide;
import org.equitour.api.search.Network;
import org.equitour.api.search.Objective;
import org.equitour.api.search.Representation;
import org.equitour.api.search.RouteView;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Run;
import org.equitour.api.search.Score;
import org.equitour.api.search.Search;
import org.equitour.api.search.Solution;
import org.equitour.api.search.Variant;
import org.equitour.fixtures.BruteForce;

/** A plugin of the least components that make a solve, and a way to add a test's own. */
final class Fakes implements Plugin {
  private final Consumer<Registry> more;

  private Fakes(Consumer<Registry> more) {
    this.more = more;
  }

  static Equitour engine(Consumer<Registry> more) {
    return Equitour.of(List.of(new Fakes(more)));
  }

  static Equitour engine() {
    return engine(registry -> {});
  }

  /** Returns a depot "d" at 0 and stops "s1", "s2", ... at 1, 2, ... on a line. */
  static ProblemBuilder line(int stops) {
    ProblemBuilder problem = Problem.builder().objective("longest").place("d", 0, 0);
    for (int stop = 1; stop <= stops; stop++) {
      problem.place("s" + stop, stop, 0);
    }
    return problem;
  }

  static SolveOptions options(String yaml) {
    return SolveOptions.defaults()
        .iterations(1000)
        .threads(2)
        .config(SolverConfig.defaults().yaml(yaml));
  }

  @Override
  public String name() {
    return "fakes";
  }

  @Override
  public void register(Registry registry) {
    registry.add(Objective.class, "longest", "The longest workload", Longest.class);
    registry.add(Representation.class, "held", "Holds what was loaded", Held.class);
    registry.add(Construction.class, "deal", "Deals stops like cards", Deal.class);
    registry.addInstance(Search.class, "idle", "Changes nothing", (start, run) -> start);
    registry.add(Bound.class, "fixed", "Claims a number", Fixed.class);
    registry.addPreset("default", "The fakes", Fakes.class.getResource("default.yaml"));
    more.accept(registry);
  }

  static final class Longest implements Objective {
    @Override
    public int keyLength() {
      return 1;
    }

    @Override
    public void rank(RouteView plan, double[] key) {
      key[0] = IntStream.range(0, plan.routes()).mapToDouble(plan::workload).max().orElseThrow();
    }

    @Override
    public Guide guide() {
      return (travel, workload) -> workload;
    }
  }

  /** Only loads and snapshots, and takes every plan to be valid. */
  static final class Held implements Representation {
    private final Network network;

    @Inject
    @SuppressWarnings("UnusedVariable") // Asks for all that is on offer.
    Held(Network network, Objective objective, List<Variant> variants) {
      this.network = network;
    }

    @Override
    public Solution create() {
      AtomicReference<int[][]> held = new AtomicReference<>();
      return (Solution)
          Proxy.newProxyInstance(
              Solution.class.getClassLoader(),
              new Class<?>[] {Solution.class},
              (proxy, method, args) ->
                  method.getName().equals("load")
                      ? held.getAndSet((int[][]) args[0])
                      : new Routes(held.get(), new Score(0, longest(held.get()))));
    }

    private double longest(int[][] stops) {
      double longest = 0;
      for (int route = 0; route < stops.length; route++) {
        int[] places = Arrays.stream(stops[route]).map(network::place).toArray();
        longest = Math.max(longest, BruteForce.workload(network.problem(), route, places));
      }
      return longest;
    }
  }

  static final class Deal implements Construction {
    private final Network network;

    @Inject
    @SuppressWarnings("UnusedVariable") // Asks for all that is on offer.
    Deal(Problem problem, Network network, Representation representation) {
      this.network = network;
    }

    @Override
    public void complete(Solution solution, SplittableRandom random) {
      int[] places = network.problem().stops();
      int[][] stops = new int[network.routes()][];
      Arrays.setAll(
          stops,
          route ->
              IntStream.iterate(route, i -> i < places.length, i -> i + stops.length)
                  .map(i -> network.stopAt(places[i]))
                  .toArray());
      solution.load(stops);
    }
  }

  static final class Fixed implements Bound {
    record Settings(@Setting(value = "0", doc = "The claim") double value) {}

    private final Settings settings;

    @Inject
    Fixed(Settings settings) {
      this.settings = settings;
    }

    @Override
    public double compute(Run run) {
      run.spend(1_000_000);
      return settings.value();
    }
  }
}
