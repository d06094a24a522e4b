package org.equitour.neighborhoods.candidates;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import jakarta.inject.Inject;
import java.util.Arrays;
import org.equitour.api.Setting;
import org.equitour.api.search.Candidates;
import org.equitour.api.search.Neighbors;
import org.equitour.api.search.Network;
import org.equitour.toolkit.Smallest;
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
      Vicinity vicinity =
          network.rule().isPresent() ? new PointVicinity(network) : new MatrixVicinity(network);
      int[][] lists = new int[network.stops()][];
      Arrays.setAll(lists, stop -> list(stop, vicinity));
      neighbors = new Neighbors(network, lists);
    }
    return neighbors;
  }

  private int[] list(int stop, Vicinity vicinity) {
    IntArrayList chosen = new IntArrayList(settings.count());
    if (settings.each() > 0) {
      vicinity.surrounding(stop, settings.each(), chosen);
    }
    for (int near : vicinity.nearest(stop, settings.count())) {
      if (chosen.size() < settings.count() && !chosen.contains(near)) {
        chosen.add(near);
      }
    }
    Smallest sorted = new Smallest(Math.max(1, chosen.size()));
    chosen.forEach((int near) -> sorted.offer(near, Vicinity.cost(network, stop, near)));
    return sorted.toArray();
  }
}
