package org.equitour.neighborhoods.ranked;

/** Which improving move a descent makes next. */
public enum Order {
  /** The first of any neighborhood around one stop after another. */
  AROUND,
  /** The first of one neighborhood until it has none, and then of the next. */
  IN_TURN,
  /** The first of the earliest neighborhood that has one: variable neighbourhood descent. */
  RESTART,
  /** The best of all. */
  BEST,
  /** The best around each stop, in the order of the gains that one pass over all stops found. */
  SORTED
}
