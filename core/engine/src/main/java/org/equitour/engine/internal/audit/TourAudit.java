package org.equitour.engine.internal.audit;

import java.util.Arrays;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import org.equitour.api.tour.CandidateEdges;
import org.equitour.api.tour.TourCandidates;
import org.equitour.api.tour.Tsp;
import org.equitour.toolkit.tour.Tours;

/** Examines tours and candidate edges, and holds each tour problem's bounds against its tours. */
final class TourAudit {
  /** The highest bound and the shortest valid tour of one problem. */
  private static final class Ledger {
    double bound = Double.NEGATIVE_INFINITY;
    String claimant = "";
    double shortest = Double.POSITIVE_INFINITY;
  }

  private final Suspects suspects;

  /** Weak, as a search may make a problem of every piece of a tour. */
  private final Map<Tsp, Ledger> ledgers = new WeakHashMap<>();

  TourAudit(Suspects suspects) {
    this.suspects = suspects;
  }

  Suspects suspects() {
    return suspects;
  }

  /**
   * Requires each city once and all fixed edges, and returns the tour's length.
   *
   * @param verb what the component that is to blame does with the tour
   */
  long examine(Tsp tsp, int[] tour, String verb) {
    boolean[] visited = new boolean[tsp.size()];
    for (int city : tour) {
      if (city < 0 || city >= visited.length || visited[city]) {
        throw new Finding(verb + " a tour with an unknown or repeated city").with("city", city);
      }
      visited[city] = true;
    }
    if (tour.length < visited.length) {
      throw new Finding(verb + " a tour that lacks a city");
    } else if (!Tours.holdsFixedEdges(tsp, tour)) {
      throw new Finding(verb + " a tour that lacks a fixed edge");
    }
    reached(
        tsp,
        IntStream.range(0, tour.length)
            .mapToDouble(i -> tsp.cities().distance(tour[i], tour[(i + 1) % tour.length]))
            .sum());
    return tsp.length(tour);
  }

  static void requireUnchanged(int[] array, int[] copy, String what) {
    if (!Arrays.equals(array, copy)) {
      throw new Finding("changes " + what + "; work on a copy");
    }
  }

  private synchronized void reached(Tsp tsp, double distance) {
    Ledger ledger = ledgers.computeIfAbsent(tsp, key -> new Ledger());
    ledger.shortest = Math.min(ledger.shortest, distance);
    compare(ledger);
  }

  /** Notes a bound, and returns the first component that gave one as high. */
  synchronized String claimed(Tsp tsp, double bound, String name) {
    suspects.requireNumber(bound, name);
    Ledger ledger = ledgers.computeIfAbsent(tsp, key -> new Ledger());
    if (bound > ledger.bound) {
      ledger.bound = bound;
      ledger.claimant = name;
      compare(ledger);
    }
    return bound == ledger.bound ? ledger.claimant : name;
  }

  private void compare(Ledger ledger) {
    if (ledger.bound > ledger.shortest * (1 + Tolerance.SHARE)) {
      throw suspects.blame(
          ledger.claimant,
          new Finding("gives a lower bound that a valid tour beats")
              .values(ledger.bound, ledger.shortest));
    }
  }

  TourCandidates candidates(TourCandidates inner, String name) {
    return (tsp, run) ->
        suspects.guard(
            name,
            () -> {
              CandidateEdges edges = inner.choose(tsp, run);
              int size = tsp.size();
              if (edges.lists().length != size
                  || edges.favourites().length != size
                  || edges.penalties().length != size) {
                throw new Finding("lacks a list, favourites or a penalty for each city");
              }
              int[] listedBy = new int[size];
              Arrays.fill(listedBy, Tsp.NONE);
              IntStream.range(0, size).forEach(city -> examineList(tsp, edges, city, listedBy));
              claimed(tsp, edges.bound(), name);
              return edges;
            });
  }

  private static void examineList(Tsp tsp, CandidateEdges edges, int city, int[] listedBy) {
    int[] list = edges.lists()[city];
    if (edges.favourites()[city] < 0 || edges.favourites()[city] > list.length) {
      throw new Finding("has favourites of city %d that are not in its list".formatted(city));
    }
    for (int near : list) {
      if (near == city || near < 0 || near >= tsp.size()) {
        throw wrong(city, near, "which is not another city");
      } else if (listedBy[near] == city) {
        throw wrong(city, near, "for the second time");
      } else if (Math.min(tsp.cities().distance(city, near), tsp.cities().distance(near, city))
          == Double.POSITIVE_INFINITY) {
        throw wrong(city, near, "though both arcs between them are missing");
      }
      listedBy[near] = city;
    }
  }

  private static Finding wrong(int city, int near, String fault) {
    return new Finding("lists beside city %d city %d, %s".formatted(city, near, fault));
  }
}
