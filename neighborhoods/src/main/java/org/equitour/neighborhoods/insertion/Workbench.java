package org.equitour.neighborhoods.insertion;

import org.equitour.api.search.MoveSink;
import org.equitour.api.search.Neighbors;

/** Where a {@link StringRemoval} takes stops out, looks for their places, and puts them back. */
interface Workbench {
  /**
   * Takes out up to so many stops behind a node, and appends them to a list of {@code count}.
   *
   * @return the new count
   */
  int cut(int gap, int most, int[] removed, int count);

  /** Returns the change in cost since the move began. */
  double price();

  /** Returns a lower bound on the price of putting an unrouted stop after a node. */
  double priceAtLeast(int stop, int after);

  /** Starts on a stop's places, as {@link CheapestPlace#begin} does, beside its neighbours. */
  void look(int stop, int likelyRoute, int except, double limit, Neighbors neighbors);

  /** Also tries the places beside these neighbours. */
  void tryNeighbors(Neighbors neighbors);

  /** Also tries the place after a routed stop or a start. */
  void tryAfter(int node);

  /** Returns the node before the cheapest place so far, or -1. */
  int choose();

  /** Returns whether rules have spoilt a near place, so that one farther off may be cheaper. */
  boolean hindered();

  /** Puts an unrouted stop after a node. */
  void insert(int stop, int after);

  /** Offers the move if it is whole, and leaves no edit open. Returns whether it was made. */
  boolean finish(boolean whole, MoveSink sink);
}
