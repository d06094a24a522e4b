package org.equitour.neighborhoods.ranked;

/** What decides whether one move is better than another, once neither breaks more rules. */
public enum Rank {
  /** The objective's smooth guide. */
  GUIDE,
  /** The total if the objective is a sum. Else the longest route, and then the total. */
  OBJECTIVE,
  /** The same, but only the routes that the move touches count. */
  TOUCHED
}
