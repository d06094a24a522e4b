package org.equitour.neighborhoods.insertion;

import org.equitour.api.search.Neighbors;
import org.equitour.api.search.Network;
import org.equitour.api.search.Solution;
import org.equitour.toolkit.Scale;

/** Finds a place for one stop after another while routes are built, looking further as needed. */
final class Placer {
  /** A stop with few routed neighbours is also tried beside so many stops of a near number. */
  private static final int FALLBACK = 16;

  /** A search for near numbers gives up after so many, to stay linear in the stops. */
  private static final int REACH = 4096;

  /** Trying all of a given route this short is quicker than finding its stops by number. */
  private static final int SHORT_ROUTE = 128;

  /** A fleet of up to this size has the ends of all its routes tried for every stop. */
  private static final int SMALL_FLEET = 32;

  /** All stops together try the ends of about so many routes at most, to stay linear. */
  private static final int ROUTE_TRIES = 1_000_000;

  /** A stop whose near places break rules is tried so many places before and after them. */
  private static final int AROUND = 15;

  /** A violation as slight as this, such as being a moment late, is already prohibitive. */
  private static final double SLIGHT = 1e-4;

  private final Network network;
  private final Solution solution;
  private final Neighbors neighbors;
  private final CheapestPlace place;
  private final double prohibitive;
  private final int width;

  /** The first route that lacks stops, and the first idle one. */
  private int needy;

  private int idle;

  Placer(Network network, Solution solution, Neighbors neighbors, int stops) {
    this.network = network;
    this.solution = solution;
    this.neighbors = neighbors;
    place = new CheapestPlace(network, solution);
    prohibitive = Scale.prohibitive(network);
    width = Math.max(SMALL_FLEET, ROUTE_TRIES / Math.max(1, stops));
  }

  /** Returns the penalty that the solution must be steered with. */
  double penalty() {
    return prohibitive / SLIGHT;
  }

  /** Returns the node before the best place found on a route, or on any. */
  int after(int stop, int route) {
    place.begin(stop, -1, Double.POSITIVE_INFINITY);
    boolean lonely = place.tryNeighbors(neighbors, route) < 3;
    if (lonely && route != CheapestPlace.ANY_ROUTE && solution.size(route) <= SHORT_ROUTE) {
      place.tryAround(solution.next(network.start(route)), SHORT_ROUTE);
    } else if (lonely) {
      tryNearNumbers(stop, route);
    }
    place.choose();
    tryNearRoutes(stop, route);
    int routes = network.routes();
    while (needy < routes && solution.size(needy) >= network.problem().fleet().minStops(needy)) {
      needy++;
    }
    while (idle < routes && (solution.size(idle) > 0 || solution.locked(idle))) {
      idle++;
    }
    // While some route lacks stops, only a place that mends that is good enough.
    double fair = needy < routes ? -penalty() / 2 : prohibitive;
    if (route != CheapestPlace.ANY_ROUTE) {
      place.tryEnds(route);
    } else if (lonely || routes <= SMALL_FLEET || place.price() > fair) {
      tryEnds(needy < routes ? needy : idle < routes ? idle : stop);
    }
    return place.choose();
  }

  /** Tries some routes in a row, and more if none of them may take the stop. */
  private void tryEnds(int first) {
    for (int k = 0; k < network.routes() && (k < width || place.choose() < 0); k++) {
      place.tryEnds((first + k) % network.routes());
    }
  }

  /**
   * Under time windows, say, a stop may fit a near route only well before or after its neighbour.
   */
  private void tryNearRoutes(int stop, int route) {
    for (int entry = neighbors.begin(stop);
        entry < neighbors.end(stop) && place.price() > prohibitive;
        entry++) {
      if (isOn(neighbors.stop(entry), route)) {
        place.tryAround(neighbors.stop(entry), AROUND);
        place.choose();
      }
    }
  }

  /** Stops are numbered along a space-filling curve, so near numbers lie near each other. */
  private void tryNearNumbers(int stop, int route) {
    int wanted =
        route == CheapestPlace.ANY_ROUTE ? FALLBACK : Math.min(FALLBACK, solution.size(route));
    for (int step = 1, tried = 0;
        step < Math.min(network.stops(), REACH) && tried < wanted;
        step++) {
      int other = Math.floorMod(stop + (step % 2 == 0 ? -step : step + 1) / 2, network.stops());
      if (isOn(other, route)) {
        place.tryAfter(other);
        place.tryAfter(solution.previous(other));
        tried++;
      }
    }
  }

  private boolean isOn(int stop, int route) {
    int on = solution.routeOf(stop);
    return on != Solution.UNROUTED && (route == CheapestPlace.ANY_ROUTE || on == route);
  }
}
