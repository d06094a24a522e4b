package org.equitour.crossovers.grouping;

import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.equitour.api.search.Crossover;
import org.equitour.api.search.Network;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Solution;

/**
 * The grouping crossover of Singh and Baghel (2009), as He, Hao and Wu (2021) describe it. Again
 * and again a random parent gives its route with the least travel for each stop, whose stops then
 * leave both parents. A route keeps its vehicle, and stops that are left over stay unrouted.
 */
public final class SinghBaghel implements Crossover {
  private final Network network;

  /** Creates the crossover for a problem. */
  @Inject
  public SinghBaghel(Network network) {
    this.network = network;
  }

  @Override
  public void cross(Routes first, Routes second, Solution child, SplittableRandom random) {
    Parent one = new Parent(first.stops());
    Parent other = new Parent(second.stops());
    int[][] routes = new int[network.routes()][];
    boolean[] taken = new boolean[network.stops()];
    for (int left = routes.length; left > 0; left--) {
      Parent giver = random.nextBoolean() ? one : other;
      int route = giver.tightest(routes);
      routes[route] = giver.routes[route];
      for (int stop : routes[route]) {
        taken[stop] = true;
      }
      (giver == one ? other : one).lose(routes[route], taken);
    }
    child.load(routes);
  }

  /** What is left of a parent. */
  private final class Parent {
    private final int[][] routes;
    private final double[] perStop;

    /** By stop, its route, until it is lost. */
    private final int[] routeOf = new int[network.stops()];

    Parent(int[][] routes) {
      this.routes = routes;
      perStop = new double[routes.length];
      Arrays.fill(routeOf, Solution.UNROUTED);
      for (int route = 0; route < routes.length; route++) {
        measure(route);
      }
    }

    private void measure(int route) {
      double travel = 0;
      int from = network.start(route);
      for (int stop : routes[route]) {
        routeOf[stop] = route;
        travel += network.travel(from, stop);
        from = stop;
      }
      travel += network.travel(from, network.end(route));
      int size = routes[route].length;
      perStop[route] = size == 0 ? Double.POSITIVE_INFINITY : travel / size;
    }

    int tightest(int[][] filled) {
      int best = -1;
      for (int route = 0; route < routes.length; route++) {
        if (filled[route] == null && (best < 0 || perStop[route] < perStop[best])) {
          best = route;
        }
      }
      return best;
    }

    void lose(int[] stops, boolean[] taken) {
      for (int stop : stops) {
        int route = routeOf[stop];
        if (route != Solution.UNROUTED) {
          Arrays.stream(routes[route]).forEach(other -> routeOf[other] = Solution.UNROUTED);
          routes[route] = Arrays.stream(routes[route]).filter(other -> !taken[other]).toArray();
          measure(route);
        }
      }
    }
  }
}
