package org.equitour.neighborhoods.sequential;

/** How a whole neighborhood is looked through. */
public enum ScanOrder {
  /** Along sorted neighbour lists, only as far as a move can still beat the best so far. */
  SEQUENTIAL,

  /** By nested loops over all moves. */
  LEXICOGRAPHIC
}
