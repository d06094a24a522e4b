package org.equitour.crossovers.tours;

import org.equitour.api.tour.Tsp;

/**
 * A member of a population: cities in order, which nobody changes, and their {@link Tsp#length}.
 */
@SuppressWarnings("ArrayRecordComponent") // Equal only to itself, which is what is wanted.
public record Tour(int[] cities, long length) {
  /** Measures a tour. */
  public static Tour of(Tsp tsp, int[] cities) {
    return new Tour(cities, tsp.length(cities));
  }
}
