package org.equitour.neighborhoods.candidates;

import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.equitour.api.Setting;
import org.equitour.api.search.Candidates;
import org.equitour.api.search.Neighbors;
import org.equitour.api.search.Network;
import org.equitour.toolkit.tour.RouteTour;
import org.equitour.toolkit.tour.Vicinity;
import org.jspecify.annotations.Nullable;

/**
 * The nearest stops in each quadrant (Miller and Pekny 1995), topped up with the nearest of all.
 * Where stops stand in clusters or rows, the nearest alone never lead out of them.
 */
public final class Quadrant implements Candidates {
  /** The settings. */
  public record Settings(
      @Setting(
              value = "10",
              min = 1,
              max = 1000,
              doc = "Neighbours of each stop, unless the quadrants give more")
          int count,
      @Setting(value = "2", min = 0, max = 250, doc = "Neighbours from each quadrant") int each) {}

  private final Network network;
  private final Settings settings;
  private @Nullable Neighbors neighbors;

  /** Creates the candidates for a problem. */
  @Inject
  public Quadrant(Network network, Settings settings) {
    this.network = network;
    this.settings = settings;
  }

  @Override
  public synchronized Neighbors neighbors() {
    if (neighbors == null) {
      Vicinity vicinity = vicinity();
      int[][] lists = new int[network.stops()][];
      Arrays.setAll(lists, stop -> vicinity.around(stop, settings.count(), settings.each()));
      neighbors = new Neighbors(network, lists);
    }
    return neighbors;
  }

  private Vicinity vicinity() {
    return network.rule().isPresent()
        ? Vicinity.of(
            IntStream.range(0, network.stops()).mapToObj(network::point).toList(), network::travel)
        : Vicinity.of(RouteTour.cities(network, IntStream.range(0, network.stops()).toArray()));
  }
}
