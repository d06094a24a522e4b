package org.equitour.crossovers;

import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.equitour.api.UnsuitableException;
import org.equitour.api.search.Crossover;
import org.equitour.api.search.Network;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Solution;
import org.equitour.toolkit.Shuffle;

/**
 * Selective route exchange, after SREX (Nagata and Kobayashi 2010): some routes of the first parent
 * give way to the routes of the second that share most stops with them.
 *
 * <p>The incoming stops leave the routes that are kept, and stops that no route has any more are
 * left unrouted. Vehicles may differ, so a route passes only to a vehicle that may serve it, and
 * prefers one with its own start and end.
 */
public final class RouteExchange implements Crossover {
  private final Network network;

  /** Creates the crossover for a problem. */
  @Inject
  public RouteExchange(Network network) {
    if (network.routes() < 2) {
      throw new UnsuitableException("it exchanges whole routes, so it needs two or more vehicles");
    }
    this.network = network;
  }

  @Override
  public void cross(Routes first, Routes second, Solution child, SplittableRandom random) {
    int[][] own = first.stops();
    int[][] other = second.stops();
    int[] routeInOwn = routeOf(own);
    int[] routeInOther = routeOf(other);
    boolean[] replaced = new boolean[own.length];
    boolean[] used = new boolean[own.length];
    boolean[] incoming = new boolean[network.stops()];
    // For each kept route, how many stops it has lost: the next to go is the one most disturbed.
    int[] lost = new int[own.length];
    for (int left = 1 + random.nextInt((own.length + 1) / 2); left > 0; left--) {
      int route = mostDisturbed(lost, replaced, random);
      int donor = closest(route, own[route], other, routeInOther, used);
      replaced[route] = true;
      used[donor] = true;
      own[route] = Arrays.stream(other[donor]).filter(s -> network.mayServe(route, s)).toArray();
      for (int stop : own[route]) {
        incoming[stop] = true;
        lost[routeInOwn[stop]]++;
      }
    }
    for (int route = 0; route < own.length; route++) {
      if (!replaced[route]) {
        own[route] = Arrays.stream(own[route]).filter(stop -> !incoming[stop]).toArray();
      }
    }
    child.load(own);
  }

  private int[] routeOf(int[][] routes) {
    int[] routeOf = new int[network.stops()];
    for (int route = 0; route < routes.length; route++) {
      for (int stop : routes[route]) {
        routeOf[stop] = route;
      }
    }
    return routeOf;
  }

  private static int mostDisturbed(int[] lost, boolean[] replaced, SplittableRandom random) {
    int chosen = -1;
    for (int route : Shuffle.permutation(lost.length, random)) {
      if (!replaced[route] && (chosen < 0 || lost[route] > lost[chosen])) {
        chosen = route;
      }
    }
    return chosen;
  }

  /** Returns the unused route of the other parent that suits a vehicle and its stops best. */
  private int closest(int route, int[] stops, int[][] other, int[] routeInOther, boolean[] used) {
    int[] fit = new int[other.length];
    for (int stop : stops) {
      fit[routeInOther[stop]]++;
    }
    int chosen = -1;
    for (int donor = 0; donor < other.length; donor++) {
      if (network.place(network.start(donor)) == network.place(network.start(route))
          && network.place(network.end(donor)) == network.place(network.end(route))) {
        fit[donor] += network.stops() + 1;
      }
      if (!used[donor] && (chosen < 0 || fit[donor] > fit[chosen])) {
        chosen = donor;
      }
    }
    return chosen;
  }
}
