package org.equitour.crossovers.grouping;

import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.equitour.api.Setting;
import org.equitour.api.UnsuitableException;
import org.equitour.api.search.Crossover;
import org.equitour.api.search.Network;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Solution;

/**
 * The backbone crossover (He, Hao and Wu 2021). The child has a random parent's order of the stops
 * that only one vehicle may serve. A shared stop keeps its vehicle if the parents agree on it, and
 * else gets one by lot. Each goes to the place on that route that adds least travel.
 */
public final class Backbone implements Crossover {
  /** The vehicles that a disputed stop is drawn among. */
  public enum Disputed {
    /** All that may serve it. */
    ANY,
    /** The two that serve it in the parents. */
    PARENTS
  }

  /** The settings. */
  public record Settings(
      @Setting(
              value = "any",
              doc = "A stop on which the parents differ goes to any vehicle, or to one of theirs")
          Disputed disputed) {}

  /** A child takes time in proportion to the stops times the stops of a route. */
  private static final int MOST_STOPS = 10_000;

  private final Network network;
  private final SharedStops shared;
  private final Disputed disputed;

  /** Creates the crossover for a problem. */
  @Inject
  public Backbone(Network network, Settings settings) {
    if (network.stops() > MOST_STOPS) {
      throw new UnsuitableException(
          "it tries every place of a route, so it takes at most %d stops; use multi-route-eax"
              .formatted(MOST_STOPS));
    }
    this.network = network;
    shared = new SharedStops(network);
    disputed = settings.disputed();
  }

  @Override
  public void cross(Routes first, Routes second, Solution child, SplittableRandom random) {
    int[][] one = first.stops();
    int[][] other = second.stops();
    int[] inOne = vehicles(one);
    int[] inOther = vehicles(other);
    int[] open = shared.sample(1, random);
    child.load(shared.without(random.nextBoolean() ? one : other, open));
    for (int stop : open) {
      if (inOne[stop] == inOther[stop]) {
        insert(child, stop, inOne[stop]);
      }
    }
    for (int stop : open) {
      if (inOne[stop] != inOther[stop]) {
        int parental = random.nextBoolean() ? inOne[stop] : inOther[stop];
        insert(child, stop, disputed == Disputed.PARENTS ? parental : anyVehicle(stop, random));
      }
    }
    child.commit();
  }

  private int[] vehicles(int[][] routes) {
    int[] vehicles = new int[network.stops()];
    Arrays.fill(vehicles, Solution.UNROUTED);
    for (int route = 0; route < routes.length; route++) {
      for (int stop : routes[route]) {
        vehicles[stop] = route;
      }
    }
    return vehicles;
  }

  private int anyVehicle(int stop, SplittableRandom random) {
    int route;
    do {
      route = random.nextInt(network.routes());
    } while (!network.mayServe(route, stop));
    return route;
  }

  private void insert(Solution child, int stop, int route) {
    if (route == Solution.UNROUTED || !network.mayServe(route, stop)) {
      return;
    }
    boolean symmetric = network.symmetric();
    int best = network.start(route);
    double least = Double.POSITIVE_INFINITY;
    double inward = network.travel(best, stop);
    for (int node = best, end = network.end(route); node != end; ) {
      int next = child.next(node);
      double outward = network.travel(stop, next);
      double detour = inward + outward - child.arc(node);
      if (detour < least) {
        least = detour;
        best = node;
      }
      inward = symmetric ? outward : network.travel(next, stop);
      node = next;
    }
    child.insert(stop, best);
  }
}
