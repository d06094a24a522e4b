package org.equitour.engine;

import java.time.Duration;
import java.util.OptionalDouble;

/**
 * The state of a running solve.
 *
 * @param share how much of the budget is used, from 0 to 1
 * @param best the lowest value of a valid plan so far, as the search claims it
 * @param bound the highest lower bound so far
 */
public record Progress(Duration elapsed, double share, OptionalDouble best, OptionalDouble bound) {}
