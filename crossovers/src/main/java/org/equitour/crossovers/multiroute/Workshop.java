package org.equitour.crossovers.multiroute;

import java.util.List;
import org.equitour.api.search.Guide;
import org.equitour.api.search.Neighbors;
import org.equitour.api.search.Network;
import org.equitour.api.search.Variant;

/** All that one thread needs to make the children of one first parent after another. */
final class Workshop {
  final Layout layout;
  final Difference difference;
  final Wiring wiring;
  final Judge judge;
  final Assembly assembly;

  Workshop(
      Network network,
      Vertices vertices,
      List<Variant> variants,
      Guide guide,
      Neighbors neighbors) {
    layout = new Layout(network, vertices);
    difference = new Difference(layout);
    wiring = new Wiring(layout);
    judge = new Judge(wiring, variants, guide);
    assembly = new Assembly(wiring, judge, neighbors);
  }

  /** Takes a first parent that holds every stop, and the guide's softness in mean arcs. */
  void load(int[][] parent, double softness) {
    layout.load(parent);
    wiring.reset();
    judge.reset(softness);
  }

  /**
   * Applies E-sets in turn, and keeps each that lowers the price.
   *
   * @return whether any was kept
   */
  boolean accumulate(List<int[]> sets) {
    double kept = 0;
    for (int[] set : sets) {
      double price = assembly.admits(set) ? assembly.apply(set) : kept;
      if (price < kept - judge.tolerance()) {
        kept = price;
        wiring.commit();
      } else {
        wiring.rollback();
      }
    }
    return kept < 0;
  }
}
