package org.equitour.neighborhoods.search;

import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.equitour.api.Setting;
import org.equitour.api.search.Construction;
import org.equitour.api.search.Network;
import org.equitour.api.search.Representation;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Run;
import org.equitour.api.search.Search;
import org.equitour.api.search.Solution;

/**
 * Dissolves a route that stays near its depot, and gives its vehicle the way back from the longest
 * route's farthest stop. Another search goes on from there.
 *
 * <p>How many routes go out to a remote district decides the value, and no small move changes it:
 * the first stop out there costs a whole trip.
 */
public final class Reinforce implements Search {
  /** The settings. */
  public record Settings(
      @Setting(value = "annealing", doc = "The search that follows") Search then,
      @Setting(value = "random-insertion", doc = "Places the stops of the dissolved route")
          Construction construction) {}

  /** A route may seem so much longer than it is, so that the choice varies. */
  private static final double NOISE = 0.3;

  private final Network network;
  private final Representation representation;
  private final Settings settings;

  /** Creates the search for a problem. */
  @Inject
  public Reinforce(Network network, Representation representation, Settings settings) {
    this.network = network;
    this.representation = representation;
    this.settings = settings;
  }

  @Override
  public Routes improve(Routes start, Run run) {
    return run.over() ? start : start.orBetter(settings.then().improve(changed(start, run), run));
  }

  @Override
  public Routes wander(Routes start, Run run) {
    return run.over() ? start : settings.then().wander(changed(start, run), run);
  }

  private Routes changed(Routes start, Run run) {
    Solution solution = representation.create();
    int[][] stops = start.stops();
    solution.load(stops);
    int longest = 0;
    for (int route = 1; route < stops.length; route++) {
      longest = solution.workload(route) > solution.workload(longest) ? route : longest;
    }
    int helper = nearest(solution, stops, longest, run.random());
    int[] whole = stops[longest];
    if (helper < 0 || whole.length < 2 || solution.locked(longest)) {
      return start;
    }
    int cut = farthest(longest, whole) + run.random().nextInt(2);
    // The search would hand a few stops straight back.
    int fewest = Math.max(1, whole.length / 4);
    cut = Math.max(fewest, Math.min(whole.length - fewest, cut));
    run.spend(stops[helper].length);
    stops[longest] = Arrays.copyOf(whole, cut);
    stops[helper] =
        Arrays.stream(whole, cut, whole.length)
            .filter(stop -> network.mayServe(helper, stop))
            .toArray();
    solution.load(stops);
    settings.construction().complete(solution, run.random());
    return solution.snapshot();
  }

  /** Returns a free route of little work and reach, other than the given one; or -1. */
  private int nearest(Solution solution, int[][] stops, int other, SplittableRandom random) {
    int chosen = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int route = 0; route < stops.length; route++) {
      int[] own = stops[route];
      double reach = own.length == 0 ? 0 : trip(route, own[farthest(route, own)]);
      double size = (reach + solution.workload(route)) * (1 + NOISE * random.nextDouble());
      if (route != other && !solution.locked(route) && size < least) {
        least = size;
        chosen = route;
      }
    }
    return chosen;
  }

  private int farthest(int route, int[] stops) {
    return IntStream.range(0, stops.length)
        .reduce((a, b) -> trip(route, stops[b]) > trip(route, stops[a]) ? b : a)
        .orElseThrow();
  }

  private double trip(int route, int stop) {
    return network.travel(network.start(route), stop) + network.travel(stop, network.end(route));
  }
}
