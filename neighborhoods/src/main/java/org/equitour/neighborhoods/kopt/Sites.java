package org.equitour.neighborhoods.kopt;

import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.equitour.api.model.DistanceRule;
import org.equitour.api.model.Point;
import org.equitour.api.search.Run;
import org.equitour.api.tour.TourListener;
import org.equitour.api.tour.TourSearch;
import org.equitour.api.tour.Tsp;
import org.equitour.toolkit.tour.Tours;

/**
 * A problem with one city for each distinct point, where the others are visited along with it. Else
 * chains spend their exchanges among equal cities. Cities with fixed edges stay on their own.
 */
final class Sites {
  /** Fewer repeated points than this share do no harm, and keep the bound of a rounded rule. */
  private static final double HARMLESS = 0.02;

  private final Tsp whole;

  /** The first city at each site. */
  private final int[] firsts;

  private final int[] siteOf;

  /** The next city at the same site, or {@link Tsp#NONE}. */
  private final int[] along;

  private Sites(Tsp whole) {
    this.whole = whole;
    List<Point> points = whole.cities().points();
    Object2IntMap<Point> latest = new Object2IntOpenHashMap<>(points.size());
    latest.defaultReturnValue(Tsp.NONE);
    siteOf = new int[whole.size()];
    along = new int[whole.size()];
    Arrays.fill(along, Tsp.NONE);
    int[] found = new int[whole.size()];
    int sites = 0;
    for (int city = 0; city < whole.size(); city++) {
      boolean free = city < points.size() && whole.partner(city, 0) == Tsp.NONE;
      int earlier = free ? latest.put(points.get(city), city) : Tsp.NONE;
      if (earlier != Tsp.NONE && whole.cities().distance(earlier, city) == 0) {
        along[earlier] = city;
        siteOf[city] = siteOf[earlier];
      } else {
        siteOf[city] = sites;
        found[sites++] = city;
      }
    }
    firsts = Arrays.copyOf(found, sites);
  }

  /** Prepares a search of the sites if many cities share their points, and else of the cities. */
  static TourSearch.Prepared prepare(TourSearch search, Tsp tsp, Run run, TourListener listener) {
    Sites sites = tsp.cities().rule().isPresent() ? new Sites(tsp) : null;
    return sites == null || sites.firsts.length > (1 - HARMLESS) * tsp.size()
        ? search.prepare(tsp, run, listener)
        : sites.prepare(search, run, listener);
  }

  private TourSearch.Prepared prepare(TourSearch search, Run run, TourListener listener) {
    Tsp fewer = new Tsp(whole.cities().only(firsts), sitesOf(whole.fixedEnds()));
    TourSearch.Prepared inner = search.prepare(fewer, run, relay(listener));
    return new TourSearch.Prepared() {
      @Override
      public int[] improve(int[] start, Run part) {
        return Tours.shorter(whole, start, expand(inner.improve(shrink(start), part)));
      }

      @Override
      public int[] improveAround(int[] start, int[] cities, Run part) {
        int[] result = inner.improveAround(shrink(start), sitesOf(cities), part);
        return Tours.shorter(whole, start, expand(result));
      }
    };
  }

  private int[] sitesOf(int[] cities) {
    return IntStream.of(cities).map(city -> siteOf[city]).toArray();
  }

  private int[] shrink(int[] tour) {
    return sitesOf(IntStream.of(tour).filter(city -> firsts[siteOf[city]] == city).toArray());
  }

  private int[] expand(int[] sites) {
    int[] tour = new int[whole.size()];
    int at = 0;
    for (int site : sites) {
      for (int city = firsts[site]; city != Tsp.NONE; city = along[city]) {
        tour[at++] = city;
      }
    }
    return tour;
  }

  private TourListener relay(TourListener listener) {
    return new TourListener() {
      @Override
      public void found(int[] tour, Run run) {
        listener.found(expand(tour), run);
      }

      @Override
      public void proved(double distance, Run run) {
        // Under a rule that is not metric, passing a site twice can be shorter.
        if (whole.cities().rule().filter(DistanceRule::metric).isPresent()) {
          listener.proved(distance, run);
        }
      }
    };
  }
}
