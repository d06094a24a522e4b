package org.equitour.neighborhoods.split;

import jakarta.inject.Inject;
import java.util.List;
import org.equitour.api.Setting;
import org.equitour.api.UnsuitableException;
import org.equitour.api.search.Network;
import org.equitour.api.search.Objective;
import org.equitour.api.search.Representation;
import org.equitour.api.search.Variant;
import org.equitour.api.tour.Transformation;
import org.equitour.api.tour.Tsp;

/** States the least total travel of like vehicles as their {@link GiantTour}. */
final class GiantTours implements Transformation {
  static final String PAIRED_STOPS = "5000";
  static final String PAIRED_STOPS_DOC =
      "The most stops where all pairs are looked at: under a matrix, or if routes are no round trips";

  record Settings(
      @Setting(value = PAIRED_STOPS, min = 0, max = 1e9, doc = PAIRED_STOPS_DOC) int pairedStops) {}

  private final Network network;
  private final LikeVehicles vehicles;

  @Inject
  GiantTours(
      Network network,
      List<Variant> variants,
      Objective objective,
      Representation representation,
      Settings settings) {
    if (!objective.sumsTravel()) {
      throw new UnsuitableException("its objective is not the total travel; choose min-sum");
    } else if (!variants.isEmpty()) {
      throw new UnsuitableException("it has rules that a tour cannot keep" + LikeVehicles.REMEDY);
    }
    vehicles = new LikeVehicles(network, representation);
    if (!GiantTour.located(network) && network.stops() > settings.pairedStops()) {
      throw new UnsuitableException(
          "it has %d stops, and only round trips among coordinates may have over %d; raise paired-stops"
              .formatted(network.stops(), settings.pairedStops()));
    }
    this.network = network;
  }

  @Override
  public Image image(int[][] start) {
    GiantTour giant = new GiantTour(network, vehicles);
    return new Image() {
      @Override
      public Tsp tsp() {
        return giant.tsp();
      }

      @Override
      public int[] tour(int[][] routes) {
        return giant.tour(LikeVehicles.driven(routes));
      }

      @Override
      public int[][] routes(int[] tour) {
        return vehicles.deal(giant.routes(tour));
      }

      @Override
      public double travelAtLeast(double distance) {
        return giant.travelAtLeast(distance);
      }
    };
  }
}
