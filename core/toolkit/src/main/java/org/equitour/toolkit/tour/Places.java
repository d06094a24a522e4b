package org.equitour.toolkit.tour;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.equitour.api.model.DistanceRule;
import org.equitour.api.model.Point;
import org.equitour.api.search.Run;
import org.equitour.api.tour.Cities;
import org.equitour.api.tour.TourListener;
import org.equitour.api.tour.TourSearch;
import org.equitour.api.tour.Tsp;

/**
 * The cities of a problem, grouped by their places. The first city at a place stands for the
 * others, which a tour visits right after it at no cost. Else they would fill each other's lists of
 * candidates, and hide the edges that matter. Ends of fixed edges stand alone.
 */
public final class Places {
  /** Up to this share of repeated places, and so many cities at one, do a search no harm. */
  private static final double HARMLESS_SHARE = 0.02;

  private static final int HARMLESS_CROWD = 3;

  /** The detours through a place of a matrix that are tried, and what rounding may save on one. */
  private static final int DETOURS = 64;

  private static final double ROUNDING = 0.05;

  private final Tsp tsp;

  /** By city, the next one at its place. */
  private final int[] next;

  /** The first city of each place, and each city's place. */
  private final int[] firsts;

  private final int[] placeOf;
  private final boolean crowded;

  private Places(Tsp tsp) {
    this.tsp = tsp;
    int[] hosts = hosts();
    int[] guests = new int[hosts.length];
    next = new int[hosts.length];
    placeOf = new int[hosts.length];
    Arrays.fill(next, Tsp.NONE);
    IntArrayList kept = new IntArrayList();
    for (int city = 0; city < hosts.length; city++) {
      int host = hosts[city];
      guests[host]++;
      if (host == city) {
        placeOf[city] = kept.size();
        kept.add(city);
      } else {
        placeOf[city] = placeOf[host];
        next[city] = next[host];
        next[host] = city;
      }
    }
    firsts = kept.toIntArray();
    crowded =
        firsts.length < (1 - HARMLESS_SHARE) * hosts.length
            || Arrays.stream(guests).anyMatch(count -> count > HARMLESS_CROWD);
  }

  /** Prepares a search of the places if they are crowded, and else of the cities. */
  public static TourSearch.Prepared prepare(
      TourSearch search, Tsp tsp, Run run, TourListener listener) {
    Places places = new Places(tsp);
    return places.crowded
        ? places.prepare(search, run, listener)
        : search.prepare(tsp, run, listener);
  }

  private TourSearch.Prepared prepare(TourSearch search, Run run, TourListener listener) {
    Tsp fewer = new Tsp(tsp.cities().only(firsts), placesOf(tsp.fixedEnds()));
    TourSearch.Prepared inner = search.prepare(fewer, run, relay(listener));
    return new TourSearch.Prepared() {
      @Override
      public int[] improve(int[] start, Run part) {
        return Tours.shorter(tsp, start, expand(inner.improve(shrink(start), part)));
      }

      @Override
      public int[] improveAround(int[] start, int[] cities, Run part) {
        int[] result = inner.improveAround(shrink(start), placesOf(cities), part);
        return Tours.shorter(tsp, start, expand(result));
      }
    };
  }

  private TourListener relay(TourListener listener) {
    return new TourListener() {
      @Override
      public void found(int[] tour, Run run) {
        listener.found(expand(tour), run);
      }

      @Override
      public void proved(double distance, Run run) {
        // Under costs that are not metric, passing a place twice can be shorter.
        if (tsp.cities().rule().filter(DistanceRule::metric).isPresent()) {
          listener.proved(distance, run);
        }
      }
    };
  }

  /** Returns, for each city, the first at its place. */
  private int[] hosts() {
    int[] hosts = IntStream.range(0, tsp.size()).toArray();
    List<Point> points = tsp.cities().points();
    if (tsp.cities().hasCopies()) {
      return hosts;
    } else if (points.isEmpty()) {
      return findEqualRows(hosts) ? hosts : IntStream.range(0, tsp.size()).toArray();
    }
    Map<Point, Integer> seen = new HashMap<>();
    for (int city = 0; city < points.size(); city++) {
      Integer host = free(city) ? seen.putIfAbsent(points.get(city), city) : null;
      if (host != null && tsp.cities().distance(host, city) == 0) {
        hosts[city] = host;
      }
    }
    return hosts;
  }

  /** Returns false if an arc is missing, since a tour may then have to pass a place twice. */
  private boolean findEqualRows(int[] hosts) {
    Cities cities = tsp.cities();
    Map<Long, Integer> seen = new HashMap<>();
    for (int city = 0; city < hosts.length; city++) {
      long hash = 0;
      for (int other = 0; other < hosts.length; other++) {
        double distance = cities.distance(city, other);
        if (distance == Double.POSITIVE_INFINITY) {
          return false;
        }
        hash = 31 * hash + Double.hashCode(distance);
      }
      Integer host = free(city) ? seen.putIfAbsent(hash, city) : null;
      if (host != null && alike(host, city) && !shortCut(host)) {
        hosts[city] = host;
      }
    }
    return true;
  }

  private boolean alike(int one, int other) {
    Cities cities = tsp.cities();
    return IntStream.range(0, cities.size())
        .allMatch(
            city ->
                cities.distance(one, city) == cities.distance(other, city)
                    && cities.distance(city, one) == cities.distance(city, other));
  }

  /** Returns whether a sample shows a way through a city that beats the direct arc. */
  private boolean shortCut(int city) {
    Cities cities = tsp.cities();
    SplittableRandom random = new SplittableRandom(city);
    for (int i = 0; i < DETOURS; i++) {
      int from = random.nextInt(cities.size());
      int to = random.nextInt(cities.size());
      double through = cities.distance(from, city) + cities.distance(city, to);
      if (through < (1 - ROUNDING) * cities.distance(from, to)) {
        return true;
      }
    }
    return false;
  }

  private boolean free(int city) {
    return tsp.partner(city, 0) == Tsp.NONE && tsp.partner(city, 1) == Tsp.NONE;
  }

  private int[] placesOf(int[] cities) {
    return IntStream.of(cities).map(city -> placeOf[city]).toArray();
  }

  private int[] shrink(int[] tour) {
    return placesOf(IntStream.of(tour).filter(city -> firsts[placeOf[city]] == city).toArray());
  }

  private int[] expand(int[] places) {
    IntArrayList tour = new IntArrayList(next.length);
    for (int place : places) {
      for (int city = firsts[place]; city != Tsp.NONE; city = next[city]) {
        tour.add(city);
      }
    }
    return tour.toIntArray();
  }
}
