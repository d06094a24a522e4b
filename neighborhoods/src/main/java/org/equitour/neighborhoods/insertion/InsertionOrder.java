package org.equitour.neighborhoods.insertion;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.equitour.api.model.Place;
import org.equitour.api.search.Network;
import org.equitour.toolkit.Shuffle;

/**
 * Orders removed stops for reinsertion, as SISR does: at random, or the largest demand first, or
 * the farthest first. Stops that are hard to place then still find room.
 */
final class InsertionOrder {
  private final double[] demand;
  private final double[] remoteness;

  InsertionOrder(Network network) {
    List<Place> places = network.problem().places();
    demand = new double[network.stops()];
    remoteness = new double[network.stops()];
    Arrays.setAll(
        demand, stop -> places.get(network.place(stop)).values().getOrDefault(Place.DEMAND, 0.0));
    Arrays.setAll(remoteness, stop -> network.travel(network.start(0), stop));
  }

  void arrange(int[] stops, int count, SplittableRandom random) {
    Shuffle.first(stops, count, random);
    double draw = random.nextDouble();
    if (draw < 0.6) {
      sortDown(stops, count, draw < 0.4 ? demand : remoteness);
    }
  }

  /** Stable, so equal keys stay shuffled. */
  private static void sortDown(int[] stops, int count, double[] key) {
    for (int i = 1; i < count; i++) {
      int stop = stops[i];
      int at = i;
      for (; at > 0 && key[stops[at - 1]] < key[stop]; at--) {
        stops[at] = stops[at - 1];
      }
      stops[at] = stop;
    }
  }
}
