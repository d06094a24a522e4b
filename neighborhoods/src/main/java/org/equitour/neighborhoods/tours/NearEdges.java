package org.equitour.neighborhoods.tours;

import jakarta.inject.Inject;
import org.equitour.api.Setting;
import org.equitour.api.search.Run;
import org.equitour.api.tour.CandidateEdges;
import org.equitour.api.tour.TourCandidates;
import org.equitour.api.tour.Tsp;
import org.equitour.toolkit.tour.Vicinity;

/** Each city's nearest cities, of which some may be reserved for each quadrant. */
public final class NearEdges implements TourCandidates {
  /** A look at all pairs of more cities is given up when the run ends. */
  private static final int QUICKLY_PAIRED = 300;

  /** The settings. */
  public record Settings(
      @Setting(
              value = "5",
              min = 1,
              max = 1000,
              doc = "Neighbours of each city, unless the quadrants give more")
          int count,
      @Setting(value = "0", min = 0, max = 250, doc = "Neighbours from each quadrant")
          int quadrant) {}

  private final Settings settings;

  /** Creates the candidates. */
  @Inject
  public NearEdges(Settings settings) {
    this.settings = settings;
  }

  @Override
  public CandidateEdges choose(Tsp tsp, Run run) {
    Vicinity vicinity = Vicinity.of(tsp.cities());
    boolean slow = tsp.cities().points().isEmpty() && tsp.size() > QUICKLY_PAIRED;
    int[][] lists = new int[tsp.size()][0];
    for (int city = 0; city < lists.length && !(slow && run.over()); city++) {
      lists[city] = vicinity.around(city, settings.count(), settings.quadrant());
    }
    run.spend(tsp.size() / 4);
    return CandidateEdges.of(lists);
  }
}
