package org.equitour.neighborhoods.sequential;

import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.equitour.api.UnsuitableException;
import org.equitour.api.search.Candidates;
import org.equitour.api.search.Neighbors;
import org.equitour.api.search.Network;
import org.jspecify.annotations.Nullable;

/** All other stops, nearest first. With these a sequential scan misses no move. */
public final class CompleteLists implements Candidates {
  /** The lists then take 108 MB. */
  private static final int MOST_STOPS = 3000;

  private final Network network;
  private @Nullable Neighbors neighbors;

  /** Creates the candidates for a problem. */
  @Inject
  public CompleteLists(Network network) {
    if (network.stops() > MOST_STOPS) {
      throw new UnsuitableException(
          "it holds all pairs of at most %d stops, and there are %d; choose nearest:count=40"
              .formatted(MOST_STOPS, network.stops()));
    }
    this.network = network;
  }

  @Override
  public synchronized Neighbors neighbors() {
    if (neighbors == null) {
      int[][] lists = new int[network.stops()][];
      Arrays.setAll(lists, this::othersOf);
      neighbors = new Neighbors(network, lists);
    }
    return neighbors;
  }

  private int[] othersOf(int stop) {
    IntToDoubleFunction cost =
        other -> Math.min(network.travel(stop, other), network.travel(other, stop));
    return Arrays.stream(NeighborLists.nearest(network.stops(), network.stops(), cost))
        .filter(other -> other != stop && cost.applyAsDouble(other) < network.missing())
        .toArray();
  }
}
