package org.equitour.neighborhoods.sequential;

import java.util.Arrays;
import java.util.Optional;
import org.equitour.api.model.Place;
import org.equitour.api.model.Vehicle;
import org.equitour.api.search.Network;
import org.equitour.api.search.Quota;
import org.equitour.api.search.Variant;

/** Capacities, from the demands of the places and the values of the vehicles. */
record Loads(Network network) implements Variant, Quota {
  @Override
  public double amount(int stop) {
    return network
        .problem()
        .places()
        .get(network.place(stop))
        .values()
        .getOrDefault(Place.DEMAND, 0.0);
  }

  @Override
  public double violation(int route, double sum) {
    Vehicle vehicle = network.problem().fleet().vehicle(route);
    return Math.max(0, sum - vehicle.values().getOrDefault(Vehicle.CAPACITY, sum));
  }

  @Override
  public double violation(int route, int[] nodes, int count) {
    return violation(route, Arrays.stream(nodes, 1, count - 1).mapToDouble(this::amount).sum());
  }

  @Override
  public String explain(int route, int[] nodes, int count) {
    return "it is overloaded";
  }

  @Override
  public Optional<Quota> quota() {
    return Optional.of(this);
  }
}
