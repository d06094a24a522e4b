package org.equitour.crossovers.tours;

import org.equitour.api.tour.TourCrossover;

/**
 * A breeder that knows where its children are rough. For any other, a population takes the ends of
 * the edges that neither parent has.
 */
public interface SeamBreeder extends TourCrossover.Breeder {
  /** Returns the cities at which the pieces of the latest child were joined. */
  int[] seams();
}
