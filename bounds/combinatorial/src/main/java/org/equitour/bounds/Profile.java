package org.equitour.bounds;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.equitour.bounds.ascent.Ring;

/** What is proven about sets of {@link FarStops} so far, and a guess at the other sets. */
final class Profile {
  /** If at most so many routes enter so many of the farthest stops, one is at least so long. */
  private record Fact(int size, int routes, double longest) {}

  private final FarStops stops;
  private final List<Fact> facts = new ArrayList<>();

  /** By size, the total less the trips to the set, which hardly depends on the routes. */
  private final NavigableMap<Integer, Double> work = new TreeMap<>(Map.of(1, 0.0));

  Profile(FarStops stops) {
    this.stops = stops;
    facts.add(new Fact(1, 0, Double.POSITIVE_INFINITY));
  }

  /**
   * Takes note of a proven total. Unless they are the whole fleet, the routes are fewer than the
   * stops.
   */
  void add(int size, int routes, double total) {
    facts.add(new Fact(size, routes, total / routes));
    if (Double.isFinite(total)) {
      work.put(size, total - routes * stops.trip(size));
    }
  }

  /** Returns whether a total for this set and number of routes is known. */
  boolean knows(int size, int routes) {
    return facts.stream().anyMatch(fact -> fact.size() == size && fact.routes() == routes);
  }

  /** Returns a guess at the longest of so many routes over a set, by linear interpolation. */
  private double guess(int size, int routes) {
    Map.Entry<Integer, Double> below = Objects.requireNonNull(work.floorEntry(size));
    Map.Entry<Integer, Double> above = work.higherEntry(size);
    double between =
        above == null
            ? 0
            : (above.getValue() - below.getValue())
                * (size - below.getKey())
                / (above.getKey() - below.getKey());
    return stops.trip(size) + (below.getValue() + between) / routes;
  }

  /** Returns the size of the set that promises the longest of so many routes. */
  int mostPromising(int routes) {
    int best = stops.size();
    double longest = guess(best, routes);
    for (int size = routes; size < stops.size(); size++) {
      double guess = guess(size, routes);
      if (guess > longest) {
        best = size;
        longest = guess;
      }
    }
    return best;
  }

  /**
   * Returns the least size above a given one that promises one of so many routes to be so long, or
   * more than all if none does.
   */
  int firstToReach(double longest, int routes, int above) {
    for (int size = Math.max(routes, above) + 1; size <= stops.size(); size++) {
      if (guess(size, routes) >= longest) {
        return size;
      }
    }
    return stops.size() + 1;
  }

  /** Returns the lengths above a given one at which the rings change. */
  double[] limitsAbove(double length) {
    return facts.stream().mapToDouble(Fact::longest).filter(limit -> limit > length).toArray();
  }

  /** Returns the least size that so many routes are proven too few for; else more than all. */
  int tooLargeFor(int routes, double longest) {
    return facts.stream()
        .filter(fact -> fact.routes() >= routes && fact.longest() >= longest)
        .mapToInt(Fact::size)
        .min()
        .orElse(Integer.MAX_VALUE);
  }

  /** Returns the rings that hold if all routes are below a length, up to a given last one. */
  List<Ring> rings(double longest, Ring last) {
    List<Fact> useful =
        facts.stream()
            .filter(fact -> fact.longest() >= longest)
            .filter(fact -> fact.routes() < last.routes() && fact.size() < last.size())
            .sorted(Comparator.comparingInt(Fact::size).thenComparingInt(fact -> -fact.routes()))
            .toList();
    List<Ring> nested = new ArrayList<>();
    int routes = 0;
    for (Fact fact : useful) {
      if (fact.routes() >= routes) {
        routes = fact.routes() + 1;
        nested.add(new Ring(fact.size(), routes));
      }
    }
    nested.add(last);
    return nested;
  }
}
