package org.equitour.api.tour;

import org.equitour.api.Kind;

/**
 * States the least total travel of a fleet as one tour, so that any {@link TourSearch} can plan
 * routes. Its constructor refuses the problems that it cannot state.
 */
@Kind("transformation")
public interface Transformation {
  /**
   * Returns the problem's image. There is at least one stop.
   *
   * @param start the stops of each route of the plan to beat, which may break rules
   */
  Image image(int[][] start);

  /** A tour problem whose shortest tour stands for a plan of least travel. Threads share it. */
  interface Image {
    /** Returns the tour problem. */
    Tsp tsp();

    /** Returns a tour. That of a valid plan leads back to a valid plan with no more travel. */
    int[] tour(int[][] routes);

    /** Returns routes that hold every stop, whatever the tour. They may break rules. */
    int[][] routes(int[] tour);

    /** Returns the least travel of a valid plan, given a distance that no tour falls below. */
    double travelAtLeast(double distance);
  }
}
