package org.equitour.neighborhoods.insertion;

import jakarta.inject.Inject;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.equitour.api.Setting;
import org.equitour.api.model.Fleet;
import org.equitour.api.search.Candidates;
import org.equitour.api.search.Construction;
import org.equitour.api.search.Guide;
import org.equitour.api.search.Neighbors;
import org.equitour.api.search.Network;
import org.equitour.api.search.Objective;
import org.equitour.api.search.Solution;
import org.equitour.neighborhoods.scale.Scale;
import org.equitour.toolkit.Shuffle;

/** Inserts the stops in a random order, each at its cheapest place nearby. Suits every problem. */
public final class RandomInsertion implements Construction {
  /** The settings. */
  public record Settings(
      @Setting(value = "quadrant", doc = "The neighbours beside which a stop is tried")
          Candidates candidates) {}

  /** A stop with few routed neighbours is also tried beside so many stops of a near number. */
  private static final int FALLBACK = 16;

  /** A fleet of up to this size has the ends of all its routes tried for every stop. */
  private static final int SMALL_FLEET = 32;

  /** The guide's softness, as a share of the extent of the stops. */
  private static final double SOFTNESS = 0.3;

  /** A search for near numbers gives up after so many, to stay linear in the stops. */
  private static final int REACH = 4096;

  /** How often the guide is fitted to the growing routes. */
  private static final int FITS = 200;

  private final Network network;
  private final Objective objective;
  private final Candidates candidates;

  /** Creates the construction for a problem. */
  @Inject
  public RandomInsertion(Network network, Objective objective, Settings settings) {
    this.network = network;
    this.objective = objective;
    candidates = settings.candidates();
  }

  @Override
  public void complete(Solution solution, SplittableRandom random) {
    complete(solution, random, stop -> CheapestPlace.ANY_ROUTE);
  }

  /** Inserts each unrouted stop into the route that is chosen for it. */
  void complete(Solution solution, SplittableRandom random, IntUnaryOperator routeFor) {
    int[] open =
        IntStream.range(0, network.stops())
            .filter(stop -> solution.routeOf(stop) == Solution.UNROUTED)
            .toArray();
    Shuffle.first(open, open.length, random);
    Neighbors neighbors = candidates.neighbors();
    CheapestPlace place = new CheapestPlace(network, solution);
    Guide guide = objective.guide();
    double extent = Scale.extent(network);
    double penalty = Scale.prohibitive(network);
    Fleet fleet = network.problem().fleet();
    int needy = 0;
    for (int i = 0; i < open.length; i++) {
      if (i % (1 + network.stops() / FITS) == 0) {
        solution.steer(guide, SOFTNESS * extent, penalty);
      }
      int route = routeFor.applyAsInt(open[i]);
      place.begin(open[i], -1, Double.POSITIVE_INFINITY);
      boolean lonely = place.tryNeighbors(neighbors, route) < 3;
      if (lonely) {
        tryNearNumbers(place, solution, open[i], route);
      }
      place.choose();
      while (needy < network.routes() && solution.size(needy) >= fleet.minStops(needy)) {
        needy++;
      }
      // While some route lacks stops, only a place that mends that is good enough.
      double fair = needy < network.routes() ? -penalty : penalty;
      if (route != CheapestPlace.ANY_ROUTE) {
        place.tryEnds(route);
      } else if (lonely || network.routes() <= SMALL_FLEET || 2 * place.price() > fair) {
        for (int r = 0; r < network.routes(); r++) {
          place.tryEnds(r);
        }
      }
      solution.insert(open[i], place.choose());
      solution.commit();
    }
  }

  /** Stops are numbered along a space-filling curve, so near numbers lie near each other. */
  private void tryNearNumbers(CheapestPlace place, Solution solution, int stop, int route) {
    int wanted =
        route == CheapestPlace.ANY_ROUTE ? FALLBACK : Math.min(FALLBACK, solution.size(route));
    for (int step = 1, tried = 0;
        step < Math.min(network.stops(), REACH) && tried < wanted;
        step++) {
      int other = Math.floorMod(stop + (step % 2 == 0 ? -step : step + 1) / 2, network.stops());
      int on = solution.routeOf(other);
      if (on != Solution.UNROUTED && (route == CheapestPlace.ANY_ROUTE || on == route)) {
        place.tryAfter(other);
        place.tryAfter(solution.previous(other));
        tried++;
      }
    }
  }
}
