package org.equitour.api.tour;

import org.equitour.api.search.Run;

/** Hears of a {@link TourSearch}'s progress, from any of its threads, and may end its run. */
public interface TourListener {
  /** Returns a listener for a search whose results are of no interest on their own. */
  static TourListener deaf() {
    return new TourListener() {};
  }

  /**
   * Takes a tour that the caller has just improved; other threads or restarts may have shown
   * shorter ones. It costs O(n), and the array is neither kept nor changed.
   *
   * @param run the calling thread's
   */
  default void found(int[] tour, Run run) {}

  /** Takes a distance that no valid tour falls below; infinite if there is no valid tour. */
  default void proved(double distance, Run run) {}
}
