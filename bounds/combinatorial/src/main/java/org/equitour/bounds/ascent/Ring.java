package org.equitour.bounds.ascent;

/**
 * The nodes that lie farthest out, and how many routes must enter them.
 *
 * @param size the number of those nodes
 */
public record Ring(int size, int routes) {}
