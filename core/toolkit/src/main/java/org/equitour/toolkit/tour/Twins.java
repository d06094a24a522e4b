package org.equitour.toolkit.tour;

import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.equitour.api.search.Run;
import org.equitour.api.tour.Cities;
import org.equitour.api.tour.TourCrossover;
import org.equitour.api.tour.TourListener;
import org.equitour.api.tour.TourSearch;
import org.equitour.api.tour.Tsp;

/**
 * An asymmetric problem as a symmetric one of twice the size (Jonker and Volgenant 1983). City c
 * becomes an entry 2c and an exit 2c + 1, joined by a fixed edge of length 0, and an arc becomes
 * the edge from its tail's exit to its head's entry. All other edges are missing.
 */
public final class Twins {
  private final Tsp directed;
  private final Tsp doubled;

  /** Reduces a problem. */
  public Twins(Tsp directed) {
    this.directed = directed;
    Cities cities = directed.cities();
    Cities.Distances distances =
        (a, b) ->
            a % 2 == b % 2
                ? Double.POSITIVE_INFINITY
                : a % 2 == 1 ? cities.distance(a / 2, b / 2) : cities.distance(b / 2, a / 2);
    int[] arcs = directed.fixedEnds();
    IntStream fixedArcs = IntStream.range(0, arcs.length).map(i -> 2 * arcs[i] + 1 - i % 2);
    int size = 2 * directed.size();
    int[] fixed = IntStream.concat(IntStream.range(0, size), fixedArcs).toArray();
    IntUnaryOperator original = twin -> 2 * cities.original(twin / 2) + twin % 2;
    doubled = new Tsp(Cities.of(size, true, distances, original), fixed);
  }

  /** Prepares a search that needs symmetric costs for any problem. */
  public static TourSearch.Prepared prepare(
      TourSearch symmetric, Tsp tsp, Run run, TourListener listener) {
    if (tsp.symmetric()) {
      return symmetric.prepare(tsp, run, listener);
    }
    Twins twins = new Twins(tsp);
    TourSearch.Prepared inner = symmetric.prepare(twins.doubled, run, twins.relay(listener));
    return new TourSearch.Prepared() {
      @Override
      public int[] improve(int[] start, Run part) {
        return Tours.shorter(tsp, start, twins.merge(inner.improve(split(start), part)));
      }

      @Override
      public int[] improveAround(int[] start, int[] cities, Run part) {
        int[] result = inner.improveAround(split(start), split(cities), part);
        return Tours.shorter(tsp, start, twins.merge(result));
      }
    };
  }

  /** Prepares a crossover that needs symmetric costs for any problem. */
  public static Supplier<TourCrossover.Breeder> prepare(TourCrossover symmetric, Tsp tsp, Run run) {
    if (tsp.symmetric()) {
      return symmetric.prepare(tsp, run);
    }
    Twins twins = new Twins(tsp);
    Supplier<TourCrossover.Breeder> breeders = symmetric.prepare(twins.doubled, run);
    return () -> {
      TourCrossover.Breeder inner = breeders.get();
      return (first, second, random) ->
          twins.merge(inner.cross(split(first), split(second), random));
    };
  }

  /** Returns the symmetric problem, whose valid tours travel as far as those they stand for. */
  public Tsp doubled() {
    return doubled;
  }

  /** Returns the entry and the exit of each city in turn. */
  public static int[] split(int[] cities) {
    return IntStream.range(0, 2 * cities.length).map(i -> 2 * cities[i / 2] + i % 2).toArray();
  }

  /** Returns the tour that a doubled one stands for; some tour, if that one is not valid. */
  public int[] merge(int[] tour) {
    int[] cities = new int[directed.size()];
    boolean forward = (tour[1] == (tour[0] ^ 1)) == (tour[0] % 2 == 0);
    int count = 0;
    for (int twin : tour) {
      if (twin % 2 == 0) {
        cities[forward ? count : cities.length - 1 - count] = twin / 2;
        count++;
      }
    }
    return Tours.withFixedEdges(directed, cities);
  }

  private TourListener relay(TourListener listener) {
    return new TourListener() {
      @Override
      public void found(int[] tour, Run run) {
        listener.found(merge(tour), run);
      }

      @Override
      public void proved(double distance, Run run) {
        listener.proved(distance, run);
      }
    };
  }
}
