package org.equitour.neighborhoods.kopt;

/**
 * The cyclic order of a tour's cities. Positions answer every question of what lies between what.
 * Which way they count, and from where, may change with each reversal.
 */
interface TourOrder {
  /** Replaces the order. */
  void load(int[] tour);

  /** Returns a city's position, from 0. Hot. */
  int position(int city);

  /** Reverses the path that leads from one city to another by rising positions, or its rest. */
  void reverse(int first, int last);
}
