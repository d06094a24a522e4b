package org.equitour.bounds.subsets;

import org.equitour.api.search.Network;

/**
 * The least travel from any stop through any set of stops to one end, by the programme of Bellman
 * (1962) and of Held and Karp (1962). A set is the bits of its stops.
 */
final class Tails {
  private final Network network;
  private final int stops;
  private final int end;
  private final double[] arcs;

  /** By set and then by its first stop. */
  private final double[] least;

  Tails(Network network, int end) {
    this.network = network;
    this.end = end;
    stops = network.stops();
    arcs = new double[stops * stops];
    for (int arc = 0; arc < arcs.length; arc++) {
      arcs[arc] = usable(network.travel(arc / stops, arc % stops));
    }
    least = new double[stops * (1 << stops)];
    for (int set = 1; set < 1 << stops; set++) {
      for (int rest = set; rest != 0; rest &= rest - 1) {
        int first = Integer.numberOfTrailingZeros(rest);
        least[set * stops + first] = from(first, set ^ (1 << first));
      }
    }
  }

  /** Returns the steps that the table for so many stops takes. */
  static double steps(int stops) {
    return Math.scalb(stops * (stops + 1) / 4.0, stops);
  }

  private double usable(double travel) {
    return travel < network.missing() ? travel : Double.POSITIVE_INFINITY;
  }

  /** Returns the travel from a start or a stop to a stop or the end; infinite if it is missing. */
  double arc(int from, int to) {
    return from < stops && to < stops ? arcs[from * stops + to] : usable(network.travel(from, to));
  }

  /** Returns the least travel from a start or a stop through a set that does not hold it. */
  double from(int node, int set) {
    double best = set == 0 ? arc(node, end) : Double.POSITIVE_INFINITY;
    for (int rest = set; rest != 0; rest &= rest - 1) {
      double travel = by(node, Integer.numberOfTrailingZeros(rest), set);
      best = travel < best ? travel : best;
    }
    return best;
  }

  /** As {@link #from}, if a given stop of the set comes next. */
  double by(int node, int next, int set) {
    return arc(node, next) + least[set * stops + next];
  }
}
