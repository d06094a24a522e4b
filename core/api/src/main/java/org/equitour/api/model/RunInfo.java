package org.equitour.api.model;

import java.util.Map;

/**
 * How a plan was made.
 *
 * @param config the solver's configuration in full, as maps, lists, strings, numbers and booleans
 */
public record RunInfo(
    long seed, int threads, double seconds, long iterations, Map<String, Object> config) {}
