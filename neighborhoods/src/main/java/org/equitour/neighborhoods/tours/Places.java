package org.equitour.neighborhoods.tours;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.equitour.api.model.Point;
import org.equitour.api.tour.Cities;
import org.equitour.api.tour.Tsp;

/**
 * The cities of a problem, grouped by their places. The first city at a place stands for the
 * others, which a tour visits right after it at no cost. Ends of fixed edges stand alone.
 */
final class Places {
  private final Tsp tsp;

  /** By city, the next one at its place. */
  private final int[] next;

  /** The first city of each place; and by city, the place that it is the first of. */
  private final int[] firsts;

  private final int[] placeOf;

  /** Groups the cities wherever at least so many share a place. */
  Places(Tsp tsp, int fewest) {
    this.tsp = tsp;
    int[] hosts = hosts();
    int[] guests = new int[hosts.length];
    Arrays.stream(hosts).forEach(host -> guests[host]++);
    next = new int[hosts.length];
    placeOf = new int[hosts.length];
    Arrays.fill(next, Tsp.NONE);
    Arrays.fill(placeOf, Tsp.NONE);
    IntArrayList kept = new IntArrayList();
    for (int city = 0; city < hosts.length; city++) {
      int host = hosts[city];
      if (host == city || guests[host] < fewest) {
        placeOf[city] = kept.size();
        kept.add(city);
      } else {
        next[city] = next[host];
        next[host] = city;
      }
    }
    firsts = kept.toIntArray();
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
      if (host != null && alike(host, city)) {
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

  private boolean free(int city) {
    return tsp.partner(city, 0) == Tsp.NONE && tsp.partner(city, 1) == Tsp.NONE;
  }

  int count() {
    return firsts.length;
  }

  /** Builds the problem that has one city for each place. */
  Tsp problem() {
    return new Tsp(tsp.cities().only(firsts), of(tsp.fixedEnds()));
  }

  /** Returns the places that some cities are the first of, in order. */
  int[] of(int[] cities) {
    return Arrays.stream(cities).map(city -> placeOf[city]).filter(at -> at != Tsp.NONE).toArray();
  }

  /** Returns the tour of all cities that a tour of the places stands for. */
  int[] cities(int[] places) {
    IntArrayList tour = new IntArrayList(next.length);
    for (int place : places) {
      for (int city = firsts[place]; city != Tsp.NONE; city = next[city]) {
        tour.add(city);
      }
    }
    return tour.toIntArray();
  }
}
