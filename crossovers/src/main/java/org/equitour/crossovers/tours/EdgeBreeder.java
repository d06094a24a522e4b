package org.equitour.crossovers.tours;

import java.util.List;
import org.equitour.api.search.Run;
import org.equitour.api.tour.TourCrossover;
import org.equitour.crossovers.population.Child;

/**
 * A breeder that can judge children by the edges that change, without building them. A population
 * uses this where children are neither mutated nor improved, and only gains survive.
 */
public interface EdgeBreeder extends TourCrossover.Breeder {
  /** Tries up to so many children, and returns those that are shorter than the first parent. */
  List<Child<Tour>> gains(Tour first, Tour second, int tries, Run run);
}
