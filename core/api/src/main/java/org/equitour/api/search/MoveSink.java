package org.equitour.api.search;

/** The search's side of a scan: it decides which move is made. */
public interface MoveSink {
  /** Returns the price that a move must stay below to be of interest. */
  double limit();

  /**
   * Prices a move, and may make and commit it.
   *
   * @return whether it was made, which ends the scan
   */
  boolean offer(Move move);

  /**
   * Commits or rolls back edits that a neighborhood has already made.
   *
   * @param price the change in the solution's {@link Solution#cost}, which is infinite if a locked
   *     route was edited; also infinite to give up edits that may be unfinished
   * @return whether they were committed, which ends the scan
   */
  boolean offerEdits(double price);

  /**
   * Returns the search's own sink, for which this may stand in when a run is checked. A scanner
   * that knows its type may ask it more, but must offer its moves here.
   */
  default MoveSink original() {
    return this;
  }
}
