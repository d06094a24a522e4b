package org.equitour.crossovers;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.List;
import org.equitour.api.search.Construction;
import org.equitour.api.search.Network;
import org.equitour.api.search.Representation;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Run;
import org.equitour.api.search.Search;
import org.equitour.api.search.Solution;
import org.equitour.crossovers.grouping.SharedStops;
import org.equitour.crossovers.population.Child;
import org.equitour.crossovers.population.EdgeChange;
import org.equitour.crossovers.population.Renewable;

/**
 * The plans of one problem as members of a population. Each is completed and then improved. An
 * instance serves one call of a search.
 */
final class PlanSpecies implements Renewable<Routes> {
  /** Making a plan, by crossover or construction, counts as an iteration for so many stops. */
  private static final int STOPS_PER_ITERATION = 20;

  private final Network network;
  private final Representation representation;
  private final Memetic.Settings settings;
  private final SharedStops shared;

  /** The best plan so far. It is reported between forks only, so runs repeat. */
  private Routes incumbent;

  PlanSpecies(
      Network network,
      Representation representation,
      Memetic.Settings settings,
      SharedStops shared,
      Routes start) {
    this.network = network;
    this.representation = representation;
    this.settings = settings;
    this.shared = shared;
    incumbent = start;
  }

  @Override
  public int stops() {
    return network.stops();
  }

  @Override
  public boolean better(Routes one, Routes other) {
    return one.score().betterThan(other.score());
  }

  @Override
  public double cost(Routes member) {
    return member.score().value();
  }

  /** Edges join places, so routes that only trade vehicles of one depot have the same. */
  @Override
  public long[] edges(Routes member) {
    LongOpenHashSet edges = new LongOpenHashSet(network.nodes());
    for (int route = 0; route < network.routes(); route++) {
      int from = network.start(route);
      for (int stop : member.stops(route)) {
        edges.add(edge(from, stop));
        from = stop;
      }
      edges.add(edge(from, network.end(route)));
    }
    return edges.toLongArray();
  }

  private long edge(int from, int to) {
    // An open end has the place -1.
    return EdgeChange.edge(network.place(from) + 1, network.place(to) + 1, network.symmetric());
  }

  @Override
  public Routes adopt(Routes start, Run run) {
    return settings.improve().improve(start, run);
  }

  @Override
  public Routes found(Run run) {
    Solution solution = representation.create();
    List<Construction> further = settings.founders();
    int drawn = further.isEmpty() ? 0 : run.random().nextInt(further.size() + 1);
    if (drawn < further.size()) {
      further.get(drawn).complete(solution, run.random());
    }
    return finish(solution, run);
  }

  @Override
  public Routes rebuild(Routes member, Run run) {
    if (settings.ruin() == 1) {
      return found(run);
    }
    int[] removed = shared.sample(settings.ruin(), run.random());
    return finish(loaded(shared.without(member.stops(), removed)), run);
  }

  @Override
  public List<Child<Routes>> breed(
      int stage, Routes first, Routes second, boolean gainsOnly, Run run) {
    List<int[][]> ranked =
        settings.crossover().best(first, second, settings.children(), run.random());
    int count = ranked.isEmpty() ? settings.children() : ranked.size();
    List<Child<Routes>> children = new ArrayList<>();
    Routes best = incumbent;
    for (int i = 0; i < count && !run.over(); i++) {
      Run own = run.part(1.0 / (count - i));
      Solution raw = ranked.isEmpty() ? cross(first, second, own) : loaded(ranked.get(i));
      Routes child = finish(raw, own);
      if (better(child, best)) {
        for (Search search : settings.refine()) {
          child = search.improve(child, own);
        }
        best = child;
      }
      children.add(Child.whole(this, first, child));
    }
    return children;
  }

  private Solution cross(Routes first, Routes second, Run run) {
    Solution child = representation.create();
    settings.crossover().cross(first, second, child, run.random());
    return child;
  }

  private Solution loaded(int[][] stops) {
    Solution solution = representation.create();
    solution.load(stops);
    return solution;
  }

  private Routes finish(Solution solution, Run run) {
    settings.construction().complete(solution, run.random());
    run.spend(1 + network.stops() / STOPS_PER_ITERATION);
    return settings.improve().improve(solution.snapshot(), run);
  }

  @Override
  public void report(Routes best, Run run) {
    incumbent = incumbent.orBetter(best);
    run.report(best);
  }

  Routes incumbent() {
    return incumbent;
  }
}
