package org.equitour.crossovers.eax;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.equitour.api.search.Run;
import org.equitour.api.tour.Tsp;
import org.equitour.crossovers.population.Child;
import org.equitour.crossovers.population.EdgeChange;
import org.equitour.crossovers.tours.EdgeBreeder;
import org.equitour.crossovers.tours.Tour;
import org.equitour.toolkit.tour.Twins;

/** Breeds tours with one-way costs as {@link Twins}, and turns the changed edges back into arcs. */
final class DirectedBreeder implements EdgeBreeder {
  private final Tsp tsp;
  private final Twins twins;
  private final EdgeBreeder doubled;

  DirectedBreeder(Tsp tsp, Twins twins, EdgeBreeder doubled) {
    this.tsp = tsp;
    this.twins = twins;
    this.doubled = doubled;
  }

  @Override
  public int[] cross(int[] first, int[] second, SplittableRandom random) {
    return twins.merge(doubled.cross(Twins.split(first), Twins.split(second), random));
  }

  @Override
  public List<Child<Tour>> gains(Tour first, Tour second, int tries, Run run) {
    List<Child<Tour>> children = new ArrayList<>();
    run.spend(tsp.size() / 400);
    for (Child<Tour> child : doubled.gains(split(first), split(second), tries, run)) {
      EdgeChange edges = child.change().get();
      EdgeChange arcs = new EdgeChange(arcs(edges.removed()), arcs(edges.added()));
      // Where a parent uses a missing arc, an edge between two entries may look no worse.
      long gain =
          arcs.added().length < edges.added().length ? 0 : sum(arcs.removed()) - sum(arcs.added());
      if (gain > 0) {
        children.add(
            new Child<>(
                first,
                (double) gain,
                () -> arcs,
                () -> new Tour(twins.merge(child.member().get().cities()), first.length() - gain)));
      }
    }
    return children;
  }

  private Tour split(Tour tour) {
    return Tour.of(twins.doubled(), Twins.split(tour.cities()));
  }

  /** Returns the arcs of those edges that join an exit to an entry. */
  private static long[] arcs(long[] edges) {
    long[] arcs = new long[edges.length];
    for (int i = 0; i < edges.length; i++) {
      int one = EdgeChange.from(edges[i]);
      int other = EdgeChange.to(edges[i]);
      if (one % 2 == other % 2) {
        return new long[0];
      }
      int exit = one % 2 == 1 ? one : other;
      arcs[i] = EdgeChange.edge(exit / 2, (one + other - exit) / 2, false);
    }
    return arcs;
  }

  private long sum(long[] arcs) {
    long sum = 0;
    for (long arc : arcs) {
      sum += tsp.cost(EdgeChange.from(arc), EdgeChange.to(arc));
    }
    return sum;
  }
}
