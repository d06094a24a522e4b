package org.equitour.crossovers.eax;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.equitour.api.search.Run;
import org.equitour.api.tour.Tsp;
import org.equitour.crossovers.population.Child;
import org.equitour.crossovers.population.EdgeChange;
import org.equitour.crossovers.tours.EdgeBreeder;
import org.equitour.crossovers.tours.Tour;

/**
 * The edge assembly crossover on one thread. A pair of parents costs two quick passes over the
 * cities; a child costs only what it changes and the subtours that it joins.
 */
final class EaxBreeder implements EdgeBreeder {
  /** A lone child takes its centre from so many of the largest cycles. */
  private static final int CENTRES = 30;

  /** Longer paths that the parents share are left out of the walk. */
  private static final int SHARED_EDGES = 9;

  /** Nanoseconds of work, as measured: for each city of a pair, and so on. */
  private static final int PER_CITY = 2;

  private static final int PER_DIFFERENCE = 30;
  private static final int PER_EXCHANGED_EDGE = 100;
  private static final int PER_VISIT = 20;
  private static final int PER_ITERATION = 10_000;

  private final Tsp tsp;
  private final int size;
  private final Eax.Settings settings;
  private final AbCycles cycles;
  private final Intermediate tour;
  private final Subtours subtours;
  private final Joiner joiner;

  /** The number of the first parent's edges that the second lacks. */
  private int distance;

  EaxBreeder(Tsp tsp, NearTable near, Eax.Settings settings) {
    this.tsp = tsp;
    size = tsp.size();
    this.settings = settings;
    cycles = AbCycles.ofTours(size, tsp.symmetric());
    tour = new Intermediate(tsp);
    subtours = new Subtours(tour, size);
    joiner = new Joiner(tsp, near, tour, subtours);
  }

  @Override
  public int[] cross(int[] first, int[] second, SplittableRandom random) {
    ESets sets = pair(first, second, CENTRES, random);
    if (cycles.count() == 0) {
      return first.clone();
    }
    apply(sets.choose(random.nextInt(Math.min(CENTRES, cycles.count()))));
    joiner.join(false);
    joiner.takeVisits();
    return tour.blueprint().tour();
  }

  @Override
  public List<Child<Tour>> gains(Tour first, Tour second, int tries, Run run) {
    ESets sets = pair(first.cities(), second.cities(), tries, run.random());
    long work = (long) PER_CITY * size + (long) PER_DIFFERENCE * distance;
    List<Child<Tour>> children = new ArrayList<>();
    for (int child = 0; child < Math.min(tries, cycles.count()); child++) {
      int exchanged = apply(sets.choose(child));
      if (joiner.join(true) && !likelySecond(exchanged, first.length() - second.length())) {
        children.add(child(first));
      }
      work += (long) PER_EXCHANGED_EDGE * exchanged + PER_VISIT * joiner.takeVisits();
      if (work > 100 * PER_ITERATION) {
        run.spend(work / PER_ITERATION);
        work %= PER_ITERATION;
        if (run.over()) {
          break;
        }
      }
    }
    run.spend(1 + work / PER_ITERATION);
    return children;
  }

  /** The search of block2 is drawn to the set of all cycles, which only copies the other parent. */
  private boolean likelySecond(int exchanged, long gainOfSecond) {
    return settings.rule() == Eax.Rule.BLOCK2
        && tour.gain() == gainOfSecond
        && 2 * exchanged >= distance;
  }

  private Child<Tour> child(Tour parent) {
    EdgeChange change = tour.change();
    Blueprint blueprint = tour.blueprint();
    long gain = tour.gain();
    return new Child<>(
        parent,
        (double) gain,
        () -> change,
        () -> new Tour(blueprint.tour(), parent.length() - gain));
  }

  /** Makes the intermediate solution of some cycles, and returns how many edges it has of B. */
  private int apply(IntArrayList chosen) {
    tour.restore();
    int exchanged = 0;
    for (int i = 0; i < chosen.size(); i++) {
      tour.apply(cycles, chosen.getInt(i));
      exchanged += cycles.size(chosen.getInt(i));
    }
    return exchanged;
  }

  /** Finds the AB-cycles of two parents, over the positions in the first. */
  private ESets pair(int[] first, int[] second, int children, SplittableRandom random) {
    tour.load(first);
    distance = 0;
    if (tsp.symmetric()) {
      addEdges(second);
    } else {
      addArcs(second);
    }
    cycles.trace(settings.rule() == Eax.Rule.SINGLE ? children : Integer.MAX_VALUE, random);
    return new ESets(settings, cycles, tour, subtours, random);
  }

  private void addArcs(int[] second) {
    int at = tour.position(second[size - 1]);
    for (int city : second) {
      int ahead = tour.position(city);
      if (ahead != tour.after(at)) {
        cycles.add(AbCycles.A, at, tour.after(at));
        cycles.add(AbCycles.B, at, ahead);
        distance++;
      }
      at = ahead;
    }
  }

  private void addEdges(int[] second) {
    int before = tour.position(second[size - 2]);
    int at = tour.position(second[size - 1]);
    for (int i = 0, sharedFrom = -size; i < size; i++) {
      int ahead = tour.position(second[i]);
      // Within a shared path the positions count up or down, which one sum shows.
      if (before + ahead != 2 * at || Math.abs(ahead - at) != 1) {
        int own = tour.after(at);
        if (own != before && own != ahead) {
          cycles.add(AbCycles.A, at, own);
          distance++;
        }
        if (own != ahead && tour.after(ahead) != at) {
          cycles.add(AbCycles.B, at, ahead);
          addShared(second, sharedFrom, i - 1);
          sharedFrom = i;
        }
      }
      before = at;
      at = ahead;
    }
  }

  /**
   * Adds a shared path, between two indices of a tour, if it is short. The walk gets through one of
   * k edges once in 2^(k + 1) times. Such cycles are the only ones that can break up what both
   * parents hold, so without them a population can hardly undo a mistake that it has agreed on.
   */
  private void addShared(int[] cities, int from, int to) {
    for (int i = from; from >= 0 && to - from <= SHARED_EDGES && i < to; i++) {
      if (!tsp.fixed(cities[i], cities[i + 1])) {
        cycles.add(AbCycles.A, tour.position(cities[i]), tour.position(cities[i + 1]));
        cycles.add(AbCycles.B, tour.position(cities[i]), tour.position(cities[i + 1]));
      }
    }
  }
}
