package org.equitour.neighborhoods.kopt;

import java.util.Arrays;
import org.equitour.api.tour.CandidateEdges;

/** One thread's candidates, with their penalised costs and in an order that it may change. */
final class CandidateLists {
  /** Room in each list for edges of good tours that the candidates lack. */
  private static final int SPARE = 2;

  private final EdgeCosts costs;
  private final CandidateEdges given;

  /** At 2c and 2c + 1, city c's first entry and one past its last. */
  private final int[] range;

  private final int[] cities;
  private final long[] entryCosts;
  private final long[] cheapest;

  CandidateLists(CandidateEdges given, EdgeCosts costs) {
    this.costs = costs;
    this.given = given;
    int[][] lists = given.lists();
    range = new int[2 * lists.length];
    cities = new int[Arrays.stream(lists).mapToInt(list -> list.length + SPARE).sum()];
    entryCosts = new long[cities.length];
    cheapest = new long[lists.length];
    Arrays.fill(cheapest, Long.MAX_VALUE);
    for (int city = 0, entry = 0; city < lists.length; city++, entry += SPARE) {
      range[2 * city] = entry;
      for (int other : lists[city]) {
        put(city, entry++, other);
      }
      range[2 * city + 1] = entry;
    }
  }

  private void put(int city, int entry, int other) {
    cities[entry] = other;
    entryCosts[entry] = costs.between(city, other);
    cheapest[city] = Math.min(cheapest[city], entryCosts[entry]);
  }

  int begin(int city) {
    return range[2 * city];
  }

  int end(int city) {
    return range[2 * city + 1];
  }

  int city(int entry) {
    return cities[entry];
  }

  long cost(int entry) {
    return entryCosts[entry];
  }

  /** Returns at most the cost of any of a city's candidates. */
  long cheapest(int city) {
    return cheapest[city];
  }

  /** Returns whether either city lists the other. */
  boolean has(int a, int b) {
    return find(a, b) < end(a) || find(b, a) < end(b);
  }

  private int find(int city, int other) {
    int entry = begin(city);
    while (entry < end(city) && cities[entry] != other) {
      entry++;
    }
    return entry;
  }

  /** Returns whether a city counts another among its favourites. */
  boolean favours(int city, int other) {
    int[] list = given.lists()[city];
    for (int i = given.favourites()[city] - 1; i >= 0; i--) {
      if (list[i] == other) {
        return true;
      }
    }
    return false;
  }

  /** Moves an edge to the front of a city's list, which if full loses its last. */
  void promote(int city, int other) {
    int entry = find(city, other);
    if (entry == end(city) && entry - begin(city) < given.lists()[city].length + SPARE) {
      range[2 * city + 1]++;
    }
    int shifted = Math.min(entry, end(city) - 1) - begin(city);
    System.arraycopy(cities, begin(city), cities, begin(city) + 1, shifted);
    System.arraycopy(entryCosts, begin(city), entryCosts, begin(city) + 1, shifted);
    put(city, begin(city), other);
  }
}
