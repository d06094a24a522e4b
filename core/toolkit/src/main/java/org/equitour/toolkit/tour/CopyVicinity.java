package org.equitour.toolkit.tour;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.equitour.api.tour.Cities;

/**
 * The vicinity of cities of which some are copies. Plain lists would hold nothing but copies around
 * an original, and the same few cities at every copy. So the search is among the originals, and the
 * cities around one are dealt out to its copies in turn, each to two of them.
 */
final class CopyVicinity extends Vicinity {
  /** Arcs among copies are sought only between numbers as close as this. */
  private static final int REACH = 3;

  private final Cities cities;
  private final int[] originals;
  private final Vicinity plain;
  private final Int2ObjectMap<Deal> deals = new Int2ObjectOpenHashMap<>();
  private final boolean[] copied;

  CopyVicinity(Cities cities) {
    super(eitherWay(cities));
    this.cities = cities;
    originals = everyCity().filter(city -> cities.original(city) == city).toArray();
    plain = Vicinity.of(cities.only(originals));
    copied = new boolean[cities.size()];
    everyCity()
        .filter(city -> cities.original(city) != city)
        .forEach(city -> copied[city] = copied[cities.original(city)] = true);
    IntStream.of(originals).filter(this::copied).forEach(city -> deals.put(city, new Deal(city)));
  }

  /** The cities around one original, and the copies that share them. */
  private final class Deal {
    /** The copies that need an edge to an ordinary city, since no two others are joined to them. */
    final int[] takers;

    final int[] byDistance;
    final int[] rank = new int[cities.size()];

    Deal(int original) {
      int[] all = everyCity().filter(city -> cities.original(city) == original).toArray();
      int[] needy = IntStream.of(all).filter(copy -> joined(copy).count() < 2).toArray();
      takers = needy.length > 0 ? needy : all;
      double[] away = everyCity().mapToDouble(city -> distance(original, city)).toArray();
      byDistance = everyCity().filter(c -> !copied[c] && Double.isFinite(away[c])).toArray();
      IntArrays.mergeSort(byDistance, (a, b) -> Double.compare(away[a], away[b]));
      IntStream.range(0, byDistance.length).forEach(at -> rank[byDistance[at]] = at);
    }

    IntStream takersOf(int city) {
      return IntStream.range(0, Math.min(2, takers.length))
          .map(turn -> takers[(rank[city] + turn) % takers.length]);
    }

    IntStream shareOf(int copy) {
      int seat = Math.max(0, Arrays.binarySearch(takers, copy));
      return IntStream.iterate(
              seat - 1,
              at -> at < byDistance.length,
              at -> at + (takers.length > 1 && at % takers.length == seat ? takers.length - 1 : 1))
          .filter(at -> at >= 0)
          .map(at -> byDistance[at]);
    }
  }

  private IntStream everyCity() {
    return IntStream.range(0, cities.size());
  }

  private IntStream joined(int copy) {
    return IntStream.range(Math.max(0, copy - REACH), Math.min(copied.length, copy + REACH + 1))
        .filter(other -> other != copy && copied[other] && Double.isFinite(distance(copy, other)));
  }

  /** Returns the cities that are no copy of an earlier one, in rising order. */
  int[] originals() {
    return originals;
  }

  /** Returns whether a city is a copy, or has one. */
  boolean copied(int city) {
    return copied[city];
  }

  /** Turns the list of an ordinary city, given as indices of the originals, into cities. */
  IntStream spread(int city, int[] list) {
    return IntStream.of(list)
        .map(index -> originals[index])
        .flatMap(near -> copied[near] ? deals.get(near).takersOf(city) : IntStream.of(near));
  }

  @Override
  int[] nearest(int city, int count) {
    IntStream near =
        copied[city]
            ? IntStream.concat(joined(city), deals.get(cities.original(city)).shareOf(city))
            : spread(city, plain.nearest(Arrays.binarySearch(originals, city), count));
    return near.limit(count).toArray();
  }

  @Override
  void surrounding(int city, int each, IntArrayList out) {
    if (copied[city]) {
      out.addElements(out.size(), nearest(city, 4 * each));
    } else {
      IntArrayList found = new IntArrayList();
      plain.surrounding(Arrays.binarySearch(originals, city), each, found);
      spread(city, found.toIntArray()).forEach(out::add);
    }
  }
}
