package org.equitour.api.tour;

import org.equitour.api.Kind;
import org.equitour.api.search.Run;

/**
 * Shortens one tour. It takes any {@link Tsp} from one city up, so it serves a whole problem, one
 * route of a fleet, and a piece of a tour alike. Tour searches nest.
 */
@Kind("tour-search")
public interface TourSearch {
  /**
   * Does the work that all searches of one problem share, such as choosing candidates, and leaves
   * most of the run for them.
   */
  Prepared prepare(Tsp tsp, Run run, TourListener listener);

  /** A search of one problem. Threads may use it at once. */
  interface Prepared {
    /**
     * Returns the shortest tour seen, never longer than the start, and soon after the run is over.
     * The start holds all fixed edges, and is left unchanged.
     */
    int[] improve(int[] start, Run run);

    /** As above, for a start that is thought to be good everywhere but around some cities. */
    default int[] improveAround(int[] start, int[] cities, Run run) {
      return improve(start, run);
    }
  }
}
