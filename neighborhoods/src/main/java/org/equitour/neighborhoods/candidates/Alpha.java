package org.equitour.neighborhoods.candidates;

import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.equitour.api.Setting;
import org.equitour.api.search.Candidates;
import org.equitour.api.search.Neighbors;
import org.equitour.api.search.Network;
import org.equitour.api.tour.TourCandidates;
import org.equitour.api.tour.Tsp;
import org.equitour.toolkit.tour.RouteTour;
import org.jspecify.annotations.Nullable;

/**
 * The candidate edges of one tour through all stops and the first depot, as He and Hao (2022) use
 * alpha-nearness for several routes. The depot's edges are dropped, as moves try the ends of routes
 * anyway.
 */
public final class Alpha implements Candidates {
  /** The settings. */
  public record Settings(
      @Setting(value = "'alpha:count=10,steps=0'", doc = "The candidates of the tour")
          TourCandidates edges) {}

  /** The iterations allowed: a few seconds, after which the lists make do with less. */
  private static final long WORK = 500_000;

  private final Network network;
  private final TourCandidates edges;
  private @Nullable Neighbors neighbors;

  /** Creates the candidates for a problem. */
  @Inject
  public Alpha(Network network, Settings settings) {
    this.network = network;
    edges = settings.edges();
  }

  @Override
  public synchronized Neighbors neighbors() {
    if (neighbors == null) {
      // Node `stops` is the start of the first route.
      int[] nodes = IntStream.rangeClosed(0, network.stops()).toArray();
      Tsp tsp = new Tsp(RouteTour.cities(network, nodes));
      int[][] all = edges.choose(tsp, new WorkBudget(WORK)).lists();
      int[][] lists = new int[network.stops()][];
      Arrays.setAll(lists, stop -> IntStream.of(all[stop]).filter(network::isStop).toArray());
      neighbors = new Neighbors(network, lists);
    }
    return neighbors;
  }
}
