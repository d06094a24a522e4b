package org.equitour.crossovers;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.List;
import org.equitour.api.search.Network;
import org.equitour.api.search.Representation;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Run;
import org.equitour.api.search.Solution;
import org.equitour.crossovers.population.Child;
import org.equitour.crossovers.population.EdgeChange;
import org.equitour.crossovers.population.Species;

/** The plans of one problem as members of a population. Each is completed and then improved. */
final class PlanSpecies implements Species<Routes> {
  private final Network network;
  private final Representation representation;
  private final Memetic.Settings settings;

  PlanSpecies(Network network, Representation representation, Memetic.Settings settings) {
    this.network = network;
    this.representation = representation;
    this.settings = settings;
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
    return finish(representation.create(), run);
  }

  @Override
  public List<Child<Routes>> breed(
      int stage, Routes first, Routes second, boolean gainsOnly, Run run) {
    List<Child<Routes>> children = new ArrayList<>();
    for (int left = settings.children(); left > 0 && !run.over(); left--) {
      Solution child = representation.create();
      settings.crossover().cross(first, second, child, run.random());
      children.add(Child.whole(this, first, finish(child, run.part(1.0 / left))));
    }
    return children;
  }

  private Routes finish(Solution solution, Run run) {
    settings.construction().complete(solution, run.random());
    run.spend(1);
    return settings.improve().improve(solution.snapshot(), run);
  }

  @Override
  public void report(Routes best, Run run) {
    run.report(best);
  }
}
