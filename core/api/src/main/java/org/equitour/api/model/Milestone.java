package org.equitour.api.model;

import java.util.OptionalDouble;

/**
 * A moment at which a run had found a better plan or a better bound.
 *
 * @param seconds on the clock of {@link RunInfo#seconds}
 * @param best the lowest value of a valid plan so far, as the search claimed it
 * @param bound the highest lower bound so far
 */
public record Milestone(double seconds, OptionalDouble best, OptionalDouble bound) {}
