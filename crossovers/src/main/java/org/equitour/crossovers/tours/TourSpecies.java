package org.equitour.crossovers.tours;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import org.equitour.api.search.Run;
import org.equitour.api.tour.TourCrossover.Breeder;
import org.equitour.api.tour.TourListener;
import org.equitour.api.tour.TourSearch;
import org.equitour.api.tour.Tsp;
import org.equitour.crossovers.population.Child;
import org.equitour.crossovers.population.EdgeChange;
import org.equitour.crossovers.population.Species;
import org.equitour.toolkit.Shuffle;
import org.equitour.toolkit.tour.Tours;

/** The tours of one problem as members of a population. */
final class TourSpecies implements Species<Tour> {
  /** A crossover that returns whole tours is taken to need an iteration for so many cities. */
  private static final int CITIES_PER_ITERATION = 150;

  /** A stage's crossover, and the breeders that no thread is using. */
  private record Stage(Supplier<Breeder> source, Queue<Breeder> idle) {}

  private final Tsp tsp;
  private final TourMemetic.Settings settings;
  private final TourListener listener;
  private final List<TourSearch.Prepared> build;
  private final List<TourSearch.Prepared> improve;
  private final List<Stage> stages;

  TourSpecies(Tsp tsp, TourMemetic.Settings settings, Run run, TourListener listener) {
    this.tsp = tsp;
    this.settings = settings;
    this.listener = listener;
    // Most members are no news, but a bound holds for all.
    TourListener bounds =
        new TourListener() {
          @Override
          public void proved(double distance, Run part) {
            listener.proved(distance, part);
          }
        };
    build = settings.build().stream().map(each -> each.prepare(tsp, run, bounds)).toList();
    improve = settings.improve().stream().map(each -> each.prepare(tsp, run, bounds)).toList();
    stages =
        settings.crossovers().stream()
            .map(each -> new Stage(each.prepare(tsp, run), new ConcurrentLinkedQueue<>()))
            .toList();
  }

  @Override
  public int stops() {
    return tsp.size();
  }

  @Override
  public boolean better(Tour one, Tour other) {
    return one.length() < other.length();
  }

  @Override
  public double cost(Tour member) {
    return (double) member.length();
  }

  @Override
  public long[] edges(Tour member) {
    int[] cities = member.cities();
    long[] edges = new long[cities.length];
    for (int i = 0; i < cities.length; i++) {
      int before = cities[i == 0 ? cities.length - 1 : i - 1];
      edges[i] = EdgeChange.edge(before, cities[i], tsp.symmetric());
    }
    return edges;
  }

  @Override
  public Tour adopt(Tour start, Run run) {
    return built(start.cities(), run);
  }

  @Override
  public Tour found(Run run) {
    return built(Tours.random(tsp, run.random()), run);
  }

  /** The random tour begins with one of the elder's last cities, which a construction left over. */
  @Override
  public Tour foundBelow(Tour elder, int rank, Run run) {
    int first = elder.cities()[tsp.size() - 1 - rank % tsp.size()];
    int[] order = Shuffle.permutation(tsp.size(), run.random());
    IntArrays.swap(order, 0, Tours.positions(order)[first]);
    return built(Tours.withFixedEdges(tsp, order), run);
  }

  private Tour built(int[] start, Run run) {
    int[] tour = start;
    for (TourSearch.Prepared search : build) {
      tour = search.improve(tour, run);
    }
    return Tour.of(tsp, tour);
  }

  @Override
  public int stages() {
    return stages.size();
  }

  @Override
  public List<Child<Tour>> breed(int stage, Tour first, Tour second, boolean gainsOnly, Run run) {
    Breeder idle = stages.get(stage).idle().poll();
    Breeder breeder = idle != null ? idle : stages.get(stage).source().get();
    List<Child<Tour>> children =
        gainsOnly
                && improve.isEmpty()
                && settings.mutation() == 0
                && breeder instanceof EdgeBreeder quick
            ? quick.gains(first, second, settings.children(), run)
            : wholeChildren(breeder, first, second, gainsOnly, run);
    stages.get(stage).idle().add(breeder);
    return children;
  }

  private List<Child<Tour>> wholeChildren(
      Breeder breeder, Tour first, Tour second, boolean gainsOnly, Run run) {
    List<Child<Tour>> children = new ArrayList<>();
    for (int left = settings.children(); left > 0 && !run.over(); left--) {
      int[] tour = breeder.cross(first.cities(), second.cities(), run.random());
      run.spend(1 + tsp.size() / CITIES_PER_ITERATION);
      IntArrayList rough = new IntArrayList();
      if (breeder instanceof SeamBreeder seamed) {
        rough.addElements(0, seamed.seams());
      } else if (!improve.isEmpty()) {
        addEndsOfNewEdges(tour, first, second, rough);
      }
      if (run.random().nextDouble() < settings.mutation()) {
        tour = Mutation.apply(tsp, tour, rough, run.random());
      }
      for (TourSearch.Prepared search : improve) {
        tour = search.improveAround(tour, rough.toIntArray(), run);
      }
      Child<Tour> child = Child.whole(this, first, Tour.of(tsp, tour));
      if (!gainsOnly || child.gain() > 0) {
        children.add(child);
      }
    }
    return children;
  }

  private void addEndsOfNewEdges(int[] child, Tour first, Tour second, IntArrayList out) {
    int[] one = Tours.successors(first.cities());
    int[] other = Tours.successors(second.cities());
    int from = child[child.length - 1];
    for (int to : child) {
      boolean backwards = tsp.symmetric() && (one[to] == from || other[to] == from);
      if (one[from] != to && other[from] != to && !backwards) {
        out.add(from);
        out.add(to);
      }
      from = to;
    }
  }

  @Override
  public void report(Tour best, Run run) {
    listener.found(best.cities(), run);
  }
}
