package org.equitour.neighborhoods.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.equitour.api.search.Guide;
import org.equitour.api.search.RouteView;
import org.equitour.api.search.Solution;

/** What a unit of work costs on each free route of a solution, as its guide learns it. */
final class Prices {
  /** The guide catches up with the routes in about so many iterations for each stop. */
  private static final double LEARNING_SWEEPS = 0.5;

  /** The most of the way that it goes at once, beyond which it would overshoot. */
  private static final double FASTEST = 0.3;

  private final Solution solution;
  private final Guide guide;

  /** Small against any softness. */
  private final double step;

  /** By route, the sum of the prices up to and with it. */
  private final double[] running;

  private final Free free = new Free();

  Prices(Solution solution, Guide guide, double meanArc) {
    this.solution = solution;
    this.guide = guide;
    step = meanArc / 100;
    running = new double[solution.routes()];
  }

  /** Lets the guide learn from so many iterations for each stop. */
  void learn(double sweeps) {
    double sum = 0;
    int count = 0;
    for (int route = 0; route < solution.routes(); route++) {
      if (!solution.locked(route)) {
        sum += solution.workload(route);
        count++;
      }
    }
    free.mean = sum / Math.max(1, count);
    guide.learn(free, Math.min(FASTEST, sweeps / LEARNING_SWEEPS));
  }

  /** Notes the prices under the guide's present fit, for the draws from now on. */
  void note() {
    double sum = 0;
    for (int route = 0; route < running.length; route++) {
      sum += price(route);
      running[route] = sum;
    }
  }

  /** Draws a free route with stops by its price, or returns -1. */
  int draw(SplittableRandom random) {
    int found = Arrays.binarySearch(running, random.nextDouble() * running[running.length - 1]);
    int route = found < 0 ? -found - 1 : found;
    return route < running.length && open(route) ? route : -1;
  }

  private boolean open(int route) {
    return solution.size(route) > 0 && !solution.locked(route);
  }

  private double price(int route) {
    if (!open(route)) {
      return 0;
    }
    double travel = solution.travel(route);
    double work = solution.workload(route) + guide.shift(route);
    return Math.max(0, guide.charge(travel + step, work + step) - guide.charge(travel, work));
  }

  /** Shows locked routes at the mean of the others, or their prices would rise without end. */
  private final class Free implements RouteView {
    double mean;

    @Override
    public int routes() {
      return solution.routes();
    }

    @Override
    public int size(int route) {
      return solution.size(route);
    }

    @Override
    public int nodeAt(int route, int position) {
      return solution.nodeAt(route, position);
    }

    @Override
    public double travel(int route) {
      return solution.travel(route);
    }

    @Override
    public double workload(int route) {
      return solution.locked(route) ? mean : solution.workload(route);
    }
  }
}
