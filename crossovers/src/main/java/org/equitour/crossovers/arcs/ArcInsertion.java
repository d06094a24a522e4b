package org.equitour.crossovers.arcs;

import jakarta.inject.Inject;
import java.util.List;
import org.equitour.api.InputException;
import org.equitour.api.Setting;
import org.equitour.api.search.Run;
import org.equitour.api.tour.TourListener;
import org.equitour.api.tour.TourSearch;
import org.equitour.api.tour.Tsp;
import org.equitour.toolkit.Shuffle;

/**
 * Recursive arc insertion (Buriol, Franca and Moscato 2004, section 3.3). A cheap arc cuts a path
 * out of the tour, which goes into the first place where the whole move gains. Arcs are drawn at
 * random, so the result need not be a local optimum. A try takes O(n).
 */
public final class ArcInsertion implements TourSearch {
  /** The settings. */
  public record Settings(
      @Setting(
              value = "[40, 30, 15, 10, 5]",
              min = 1,
              max = 1000,
              doc = "The odds of trying a city's cheapest arc, its second cheapest, and so on")
          List<Integer> odds) {}

  private final int[] odds;

  /** Creates the search. */
  @Inject
  public ArcInsertion(Settings settings) {
    odds = settings.odds().stream().mapToInt(Integer::intValue).toArray();
    if (settings.odds().stream().anyMatch(each -> each < 1 || each > 1_000_000)) {
      throw new InputException("its odds are " + settings.odds() + "; give 1 to 1000000 for each");
    }
  }

  @Override
  public Prepared prepare(Tsp tsp, Run run, TourListener listener) {
    int[][] heads = NearArcs.leaving(tsp.cities(), odds.length, run);
    int[][] tails = tsp.symmetric() ? heads : NearArcs.entering(tsp.cities(), odds.length, run);
    return new Prepared() {
      @Override
      public int[] improve(int[] start, Run part) {
        int[] tour = improveAround(start, Shuffle.permutation(start.length, part.random()), part);
        listener.found(tour, part);
        return tour;
      }

      @Override
      public int[] improveAround(int[] start, int[] cities, Run part) {
        LinkedTour tour = new LinkedTour(tsp, start);
        new Recursion(tour, heads, tails, odds, part).searchFrom(cities);
        return tour.cities();
      }
    };
  }
}
