package org.equitour.bounds.tour;

import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.equitour.api.Setting;
import org.equitour.api.search.Run;
import org.equitour.api.tour.CandidateEdges;
import org.equitour.api.tour.TourCandidates;
import org.equitour.api.tour.Tsp;
import org.equitour.bounds.ascent.Patience;
import org.equitour.toolkit.tour.Vicinity;
import org.jspecify.annotations.Nullable;

/**
 * Each city's alpha-nearest cities under the weights of an ascent (Helsgaun 2000), and if wanted
 * its nearest in each quadrant (Helsgaun 2009). Without time for a tree, or without any tour, the
 * lists hold the nearest cities.
 */
public final class AlphaEdges implements TourCandidates {
  /** The share of the run for the ascent. */
  private static final double SHARE = 0.3;

  /** The arc look-ups allowed for the first tree, and for the lists, even if the run is over. */
  private static final long GRACE = 1_000_000;

  /** The settings. */
  public record Settings(
      @Setting(value = "5", min = 1, max = 1000, doc = "Alpha-nearest neighbours of each city")
          int count,
      @Setting(value = "0", min = 0, max = 250, doc = "Further neighbours from each quadrant")
          int quadrant,
      @Setting(
              value = "1",
              min = 0,
              max = 10_000,
              doc = "Scales the number of ascent steps; 0 leaves out the ascent")
          double effort) {}

  private final Settings settings;

  /** Creates the candidates. */
  @Inject
  public AlphaEdges(Settings settings) {
    this.settings = settings;
  }

  @Override
  public CandidateEdges choose(Tsp tsp, Run run) {
    FreeCities cities = new FreeCities(tsp);
    double bound = Double.NEGATIVE_INFINITY;
    if (cities.size() >= 3) {
      TourAscent ascent = new TourAscent(cities, Patience.charging(run.part(SHARE), GRACE));
      bound = ascent.climb((int) (settings.effort() * 600));
      if (Double.isFinite(bound)) {
        return lists(tsp, cities, ascent, bound, Patience.charging(run, GRACE));
      }
    }
    Vicinity vicinity = Vicinity.of(tsp.cities());
    int[][] lists = new int[tsp.size()][];
    Arrays.setAll(lists, city -> vicinity.around(city, settings.count(), settings.quadrant()));
    run.spend(1 + tsp.size() / 4);
    return new CandidateEdges(lists, new int[lists.length], new long[lists.length], bound);
  }

  private CandidateEdges lists(
      Tsp tsp, FreeCities cities, TourAscent ascent, double bound, Patience patience) {
    AlphaNearness nearness = ascent.nearness();
    Vicinity vicinity = settings.quadrant() > 0 ? Vicinity.of(tsp.cities()) : null;
    int[][] lists = new int[tsp.size()][];
    Arrays.fill(lists, new int[0]);
    int[] favourites = new int[tsp.size()];
    long[] penalties = new long[tsp.size()];
    long work = 2 * ascent.spanWork() / cities.size();
    for (int node = 0; node < cities.size(); node++) {
      int city = cities.city(node);
      penalties[city] = Math.round(nearness.weight(node) * tsp.scale());
      if (!patience.lostAfter(work)) {
        int[] list = nearness.nearest(node, settings.count(), quadrants(vicinity, cities, city));
        for (int rank = 0; rank < list.length; rank++) {
          favourites[city] += nearness.alpha(node, list[rank]) == 0 ? 1 : 0;
          list[rank] = cities.city(list[rank]);
        }
        lists[city] = list;
      }
    }
    return new CandidateEdges(lists, favourites, penalties, bound);
  }

  private int[] quadrants(@Nullable Vicinity vicinity, FreeCities cities, int city) {
    return vicinity == null
        ? new int[0]
        : IntStream.of(vicinity.around(city, 0, settings.quadrant()))
            .map(cities::node)
            .filter(node -> node != Tsp.NONE)
            .toArray();
  }
}
