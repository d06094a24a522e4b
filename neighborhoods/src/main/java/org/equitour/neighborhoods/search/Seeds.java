package org.equitour.neighborhoods.search;

import java.util.SplittableRandom;
import org.equitour.api.search.Solution;

/**
 * Draws the stops around which a batch of scans looks. Every other batch goes to a route that is
 * drawn by its price: where a few far routes decide the value, they hold few of the stops.
 */
final class Seeds {
  /** A batch comes from so many near numbers, which share cache lines and routes. */
  private static final int WINDOW = 256;

  /** The most draws to hit a long route, whose positions would cost a pass over it. */
  private static final int DRAWS = 256;

  private final Solution solution;
  private final Prices prices;
  private final SplittableRandom random;
  private final int[] seeds;

  Seeds(Solution solution, Prices prices, SplittableRandom random, int most) {
    this.solution = solution;
    this.prices = prices;
    this.random = random;
    seeds = new int[most];
  }

  /** Draws so many of the stops of free routes, which are given in rising order. */
  void draw(int[] stops, int count) {
    int route = random.nextBoolean() ? prices.draw(random) : -1;
    if (route >= 0 && solution.size(route) <= WINDOW) {
      for (int i = 0; i < count; i++) {
        seeds[i] = solution.nodeAt(route, 1 + random.nextInt(solution.size(route)));
      }
      return;
    }
    int middle = random.nextInt(stops.length);
    for (int i = 0; route >= 0 && i < DRAWS && solution.routeOf(stops[middle]) != route; i++) {
      middle = random.nextInt(stops.length);
    }
    int window = Math.min(stops.length, WINDOW);
    for (int i = 0; i < count; i++) {
      seeds[i] = stops[Math.floorMod(middle - window / 2 + random.nextInt(window), stops.length)];
    }
  }

  int get(int index) {
    return seeds[index];
  }
}
