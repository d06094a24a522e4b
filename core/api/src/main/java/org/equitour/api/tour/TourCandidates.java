package org.equitour.api.tour;

import org.equitour.api.Kind;
import org.equitour.api.search.Run;

/** Chooses the edges that are worth adding to a tour. */
@Kind("tour-candidates")
public interface TourCandidates {
  /**
   * Returns lists for any problem; among asymmetric cities a pair counts by its cheaper direction.
   * If the run is over they may be poor, but must come quickly. Counts its work against the run.
   */
  CandidateEdges choose(Tsp tsp, Run run);
}
