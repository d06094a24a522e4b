package org.equitour.toolkit.tour;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.equitour.api.search.Run;
import org.equitour.api.tour.CandidateEdges;
import org.equitour.api.tour.Cities;
import org.equitour.api.tour.TourCandidates;
import org.equitour.api.tour.Tsp;

/** Candidates for cities with {@linkplain Cities#original copies}, by a rule that knows of none. */
public final class Copies {
  /** The neighbours of a copy, and those that a city beside it has on top of its own. */
  private static final int NEAR = 6;

  private Copies() {}

  /**
   * Chooses among the originals alone. Their tour differs from the whole one near the copies, so
   * the cities there also get their nearest ones and their copies. Its bound does not carry over.
   */
  public static CandidateEdges choose(TourCandidates rule, Tsp tsp, Run run) {
    CopyVicinity vicinity = new CopyVicinity(tsp.cities());
    int[] originals = vicinity.originals();
    Tsp plain = only(tsp, originals);
    CandidateEdges chosen = rule.choose(plain, run);
    int[][] lists = new int[tsp.size()][];
    long[] penalties = new long[tsp.size()];
    int[] favourites = new int[tsp.size()];
    double rescale = tsp.scale() / plain.scale();
    for (int city = 0; city < lists.length; city++) {
      int index = Arrays.binarySearch(originals, tsp.cities().original(city));
      penalties[city] = (long) (chosen.penalties()[index] * rescale);
      boolean copied = vicinity.copied(city);
      favourites[city] = copied ? 0 : chosen.favourites()[index];
      lists[city] =
          copied
              ? vicinity.around(city, NEAR, 0)
              : vicinity.spread(city, chosen.lists()[index]).toArray();
    }
    for (int copy : IntStream.range(0, lists.length).filter(vicinity::copied).toArray()) {
      for (int city : lists[copy]) {
        if (!vicinity.copied(city)) {
          int[][] parts = {lists[city], {copy}, vicinity.around(city, NEAR, 0)};
          lists[city] = Arrays.stream(parts).flatMapToInt(IntStream::of).distinct().toArray();
        }
      }
    }
    run.spend(1 + tsp.size() / 8);
    return new CandidateEdges(lists, favourites, penalties, Double.NEGATIVE_INFINITY);
  }

  private static Tsp only(Tsp tsp, int[] cities) {
    int[] ends = IntStream.of(tsp.fixedEnds()).map(c -> Arrays.binarySearch(cities, c)).toArray();
    IntArrayList fixed = new IntArrayList();
    for (int i = 0; i < ends.length; i += 2) {
      if (ends[i] >= 0 && ends[i + 1] >= 0) {
        fixed.addElements(fixed.size(), ends, i, 2);
      }
    }
    return new Tsp(tsp.cities().only(cities), fixed.toIntArray());
  }
}
