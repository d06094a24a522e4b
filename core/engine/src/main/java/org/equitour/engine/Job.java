package org.equitour.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.equitour.api.model.Assignment;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Problem;
import org.equitour.api.model.Route;
import org.equitour.api.model.RunInfo;
import org.equitour.api.model.Status;
import org.equitour.api.search.Bound;
import org.equitour.api.search.Construction;
import org.equitour.api.search.Network;
import org.equitour.api.search.Representation;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Run;
import org.equitour.api.search.Search;
import org.equitour.api.search.Solution;
import org.equitour.engine.internal.catalog.Catalog;
import org.equitour.engine.internal.check.Infeasibility;
import org.equitour.engine.internal.check.PlanChecker;
import org.equitour.engine.internal.check.Verdict;
import org.equitour.engine.internal.config.SolverSpec;
import org.equitour.engine.internal.replan.Locks;
import org.equitour.engine.internal.replan.WarmStart;
import org.equitour.engine.internal.run.Budget;
import org.equitour.engine.internal.run.Limits;
import org.equitour.engine.internal.run.Workers;
import org.equitour.engine.internal.wiring.Assembler;
import org.equitour.engine.internal.wiring.Assembly;

/** One solve, bound or evaluation, from the problem to the checked plan. */
final class Job implements AutoCloseable {
  private static final double BOUNDS_SHARE = 0.05;
  private static final double POLISH_SHARE = 0.04;

  /** After an early end only ties are left to break, and the polish is all that does it. */
  private static final double EARLY_POLISH_SHARE = 0.2;

  private final SolverSpec solver;
  private final SolveOptions options;
  private final Monitor monitor;
  private final Workers workers;
  private final Assembly assembly;
  private final SplittableRandom random;
  private final Network network;
  private final PlanChecker checker;
  private final String objectiveName;
  private final WarmStart warm;
  private final Optional<Locks> locks;

  Job(
      Catalog catalog,
      Problem problem,
      SolverSpec solver,
      SolveOptions options,
      Monitor monitor,
      WarmStart warm) {
    this.solver = solver;
    this.options = options;
    this.monitor = monitor;
    workers = new Workers(monitor::cancel);
    random = new SplittableRandom(options.seed());
    objectiveName = problem.objective().split(":", 2)[0].strip();
    assembly = new Assembly(catalog, problem);
    network = assembly.network();
    this.warm = warm;
    locks = warm.locks(network);
    checker = new PlanChecker(network, assembly.variants(), assembly.objective());
    if (options.check()) {
      assembly.audit(options.seed());
    }
  }

  Plan solve() {
    // Before the rest is built, so that no component need cope with limits that contradict.
    List<String> proofs = new ArrayList<>(Infeasibility.proofs(network, assembly.variants()));
    locks.ifPresent(kept -> proofs.addAll(kept.obstacles(assembly.variants())));
    if (!proofs.isEmpty()) {
      return plan(Status.INFEASIBLE, Verdict.without(proofs));
    } else if (network.stops() == 0) {
      return onlyPlan();
    }
    Supplier<Routes> start = start();
    List<Bound> bounds = bounds();
    Search search = assembly.build(Search.class, solver.search(), "search");
    Optional<Search> polish =
        solver.polish().map(spec -> assembly.build(Search.class, spec, "polish"));

    monitor.enter(Monitor.Phase.BOUNDING);
    Routes first = start.get();
    warm.tellFaults(() -> checker.check(first.stops()).faults());
    Routes routes = first;
    monitor.reported(routes.score());
    prove(bounds, monitor.limits().times(BOUNDS_SHARE).cappedBy(monitor.left()));
    if (monitor.bound() < Double.POSITIVE_INFINITY && !monitor.cancelled()) {
      routes = improve(routes, search, polish);
    }
    if (locks.isPresent()
        && !Arrays.deepEquals(routes.stops(), locks.get().imposedOn(routes.stops()))) {
      throw new IllegalStateException("the search has changed what was locked");
    }
    Verdict verdict = checker.check(routes.stops());
    if (verdict.value().isEmpty() && routes.score().feasible()) {
      throw new IllegalStateException(
          "the search took a plan to be valid, but " + verdict.faults().get(0));
    }
    return conclude(verdict);
  }

  /** Builds the representation and the construction, and returns what makes the first routes. */
  private Supplier<Routes> start() {
    Representation representation =
        assembly.representation(
            solver.representation(), free -> locks.map(kept -> kept.over(free)).orElse(free));
    Construction construction = assembly.build(Construction.class, solver.start(), "start");
    return () -> {
      Solution solution = representation.create();
      solution.load(warm.stops(network));
      construction.complete(solution, random.split());
      return solution.snapshot();
    };
  }

  /** Searches until any valid plan turns up, without bounds or polish. */
  Optional<List<Route>> firstValid(Limits limits) {
    if (network.stops() == 0 || !Infeasibility.proofs(network, assembly.variants()).isEmpty()) {
      return Optional.empty();
    }
    monitor.enter(Monitor.Phase.SIZING);
    Routes routes = start().get();
    if (!routes.score().feasible()) {
      routes =
          assembly.build(Search.class, solver.search(), "search").improve(routes, budget(limits));
    }
    Verdict verdict = checker.check(routes.stops());
    return verdict.value().isPresent() ? Optional.of(verdict.routes()) : Optional.empty();
  }

  private Routes improve(Routes start, Search search, Optional<Search> polish) {
    Limits all = monitor.left();
    monitor.enter(Monitor.Phase.SEARCHING);
    Budget run = budget(all.times(polish.isPresent() ? 1 - POLISH_SHARE : 1));
    run.report(start);
    Routes routes = run.endedEarly() ? start : search.improve(start, run);
    run.report(routes);
    if (polish.isPresent() && !monitor.cancelled()) {
      monitor.enter(Monitor.Phase.POLISHING);
      Limits rest = monitor.left().cappedBy(run.endedEarly() ? all.times(EARLY_POLISH_SHARE) : all);
      routes = polish.get().improve(routes, budget(rest));
      monitor.reported(routes.score());
    }
    return routes;
  }

  /** Without stops every vehicle is idle, and there is nothing to search. */
  private Plan onlyPlan() {
    Verdict verdict = checker.check(List.of());
    verdict.value().ifPresent(monitor::proved);
    return verdict.value().isPresent() ? conclude(verdict) : plan(Status.INFEASIBLE, verdict);
  }

  Plan bound() {
    List<String> proofs = Infeasibility.proofs(network, assembly.variants());
    if (!proofs.isEmpty()) {
      return plan(Status.INFEASIBLE, Verdict.without(proofs));
    } else if (network.stops() == 0) {
      onlyPlan();
    } else {
      assembly.representation(solver.representation());
      prove(bounds(), monitor.left());
    }
    return conclude(Verdict.without(List.of()));
  }

  Plan evaluate(List<Assignment> assignments) {
    Verdict verdict = checker.check(assignments);
    if (verdict.value().isEmpty()) {
      return plan(Status.INFEASIBLE, verdict);
    } else if (network.stops() == 0) {
      return onlyPlan();
    }
    try {
      assembly.representation(solver.representation());
      prove(bounds(), monitor.left());
    } catch (Assembler.Refusal unsuitable) {
      // A plan can be scored without a bound.
      return conclude(verdict);
    }
    return conclude(verdict);
  }

  private List<Bound> bounds() {
    return IntStream.range(0, solver.bounds().size())
        .mapToObj(i -> assembly.build(Bound.class, solver.bounds().get(i), "bounds." + i))
        .toList();
  }

  /** Gives each bound an equal share of the time that is left, and no limit on its work. */
  private void prove(List<Bound> bounds, Limits limits) {
    Run all = budget(new Limits(limits.nanos(), Limits.NONE));
    for (int i = 0; i < bounds.size() && monitor.bound() < Double.POSITIVE_INFINITY; i++) {
      monitor.proved(bounds.get(i).compute(all.part(1.0 / (bounds.size() - i))));
    }
  }

  private Budget budget(Limits limits) {
    return new Budget(monitor, workers, options.threads(), limits, random.split());
  }

  private Plan conclude(Verdict verdict) {
    double bound = monitor.bound();
    if (verdict.value().isEmpty()) {
      return bound < Double.POSITIVE_INFINITY
          ? plan(Status.UNKNOWN, verdict)
          : plan(
              Status.INFEASIBLE,
              Verdict.without(
                  List.of(
                      "a lower bound proves that no plan keeps all the rules; add arcs or vehicles, or relax the limits")));
    }
    double value = verdict.value().getAsDouble();
    if (bound - value > Monitor.TOLERANCE * Math.max(1, Math.abs(value))) {
      throw new IllegalStateException(
          "the lower bound " + bound + " is above a valid plan of value " + value);
    }
    return plan(Monitor.near(value, bound, 0) ? Status.OPTIMAL : Status.FEASIBLE, verdict);
  }

  private Plan plan(Status status, Verdict verdict) {
    return new Plan(
        status,
        objectiveName,
        verdict.value(),
        status == Status.OPTIMAL ? verdict.value() : Monitor.finite(monitor.bound()),
        verdict.routes(),
        verdict.faults(),
        new RunInfo(
            options.seed(),
            options.threads(),
            monitor.elapsed().toNanos() / 1e9,
            monitor.iterations(),
            solver.plain(),
            monitor.progress()));
  }

  @Override
  public void close() {
    workers.close();
  }
}
