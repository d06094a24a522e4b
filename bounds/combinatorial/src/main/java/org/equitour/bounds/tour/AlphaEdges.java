package org.equitour.bounds.tour;

import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.Optional;
import org.equitour.api.Setting;
import org.equitour.api.search.Run;
import org.equitour.api.tour.CandidateEdges;
import org.equitour.api.tour.TourCandidates;
import org.equitour.api.tour.Tsp;
import org.equitour.bounds.ascent.Patience;
import org.equitour.bounds.ascent.Schedule;
import org.equitour.toolkit.tour.Copies;
import org.equitour.toolkit.tour.Vicinity;

/**
 * Each city's alpha-nearest cities under the weights of an ascent (Helsgaun 2000), and if wanted
 * its nearest in each quadrant (Helsgaun 2009). A city with two fixed edges has no list and is in
 * none. Without time for a tree, or without any tour, the lists hold the nearest cities.
 */
public final class AlphaEdges implements TourCandidates {
  /** The share of the run for the ascent. */
  private static final double SHARE = 0.3;

  /** The arc look-ups allowed for the first tree, and for the lists, even if the run is over. */
  private static final long GRACE = 1_000_000;

  /** The steps of the momentum rule. More raise the bound a little, but give no better lists. */
  private static final int STEPS = 600;

  /** The settings. */
  public record Settings(
      @Setting(value = "5", min = 1, max = 1000, doc = "Alpha-nearest neighbours of each city")
          int count,
      @Setting(value = "0", min = 0, max = 250, doc = "Further neighbours from each quadrant")
          int quadrant,
      @Setting(value = "momentum", doc = "The step rule of the ascent") Schedule ascent,
      @Setting(
              value = "-1",
              min = -1,
              max = 1e8,
              doc = "Steps of the ascent, or of its first period; -1 lets the rule choose")
          int steps) {}

  private final Settings settings;

  /** Creates the candidates. */
  @Inject
  public AlphaEdges(Settings settings) {
    this.settings = settings;
  }

  @Override
  public CandidateEdges choose(Tsp tsp, Run run) {
    if (tsp.cities().hasCopies()) {
      return Copies.choose(this, tsp, run);
    }
    FreeCities cities = new FreeCities(tsp);
    if (cities.size() < 3) {
      return nearest(tsp, cities.forcedDistance(), run);
    } else if (!cities.tractable()) {
      return nearest(tsp, Double.NEGATIVE_INFINITY, run);
    }
    Schedule schedule = settings.ascent();
    Run part = run.part(SHARE);
    TourAscent ascent = new TourAscent(cities, schedule, Patience.charging(part, GRACE));
    int steps = settings.steps() < 0 ? schedule.usualSteps(tsp.size(), STEPS) : settings.steps();
    Optional<CandidateEdges> edges =
        ascent.climb(steps, part)
            ? lists(cities, ascent, Patience.charging(run, GRACE))
            : Optional.empty();
    return edges.orElseGet(() -> nearest(tsp, ascent.bound(), run));
  }

  private CandidateEdges nearest(Tsp tsp, double bound, Run run) {
    int[][] lists = NearLists.of(tsp, settings.count(), settings.quadrant(), run);
    return new CandidateEdges(lists, new int[lists.length], new long[lists.length], bound);
  }

  private Optional<CandidateEdges> lists(FreeCities cities, TourAscent ascent, Patience patience) {
    Tsp tsp = cities.tsp();
    AlphaNearness nearness = ascent.nearness();
    Vicinity vicinity = settings.quadrant() > 0 ? Vicinity.of(tsp.cities()) : null;
    int[] none = {};
    int[][] lists = new int[tsp.size()][];
    Arrays.fill(lists, none);
    int[] favourites = new int[tsp.size()];
    long[] penalties = new long[tsp.size()];
    long work = (2 + 2 * settings.quadrant()) * ascent.spanWork() / cities.size();
    for (int node = 0; node < cities.size(); node++) {
      if (patience.lostAfter(work)) {
        return Optional.empty();
      }
      int city = cities.city(node);
      int[] around =
          vicinity == null ? none : cities.nodes(vicinity.around(city, 0, settings.quadrant()));
      int[] list = nearness.nearestPlaces(node, settings.count(), around);
      for (int rank = 0; rank < list.length; rank++) {
        favourites[city] += nearness.alpha(node, list[rank]) == 0 ? 1 : 0;
        list[rank] = cities.city(list[rank]);
      }
      lists[city] = list;
      penalties[city] = Math.round(nearness.weight(node) * tsp.scale());
    }
    return Optional.of(new CandidateEdges(lists, favourites, penalties, ascent.bound()));
  }
}
