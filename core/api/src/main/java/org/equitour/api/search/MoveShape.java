package org.equitour.api.search;

/**
 * Which moves a classic neighborhood holds, so that a search can scan all of them in an order of
 * its own.
 */
public sealed interface MoveShape {
  /** Reverses a piece of one route. */
  record Reversal() implements MoveShape {}

  /** Cuts two routes, and joins each head to the other's tail, or head to head and tail to tail. */
  record Tails() implements MoveShape {}

  /**
   * Moves a segment, and sends the segment that stood there back in return.
   *
   * @param moved the most stops in the moved segment
   * @param exchanged whether one of at most as many stops comes back, or else none
   * @param reverse whether a segment may be turned round
   */
  record Segments(int moved, boolean exchanged, boolean reverse) implements MoveShape {}

  /** Replaces three edges, of up to three routes, by three others. */
  record ThreeEdges() implements MoveShape {}
}
