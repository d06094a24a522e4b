package org.equitour.api.search;

/**
 * Each stop's candidate stops, most promising first, with the arc costs beside them. The entries of
 * stop s are numbered {@code begin(s)} to {@code end(s) - 1}. Immutable.
 */
public final class Neighbors {
  private final int[] begin;
  private final int[] stop;
  private final double[] outward;
  private final double[] inward;

  /** Takes one list for each stop of the network. */
  public Neighbors(Network network, int[][] lists) {
    begin = new int[lists.length + 1];
    for (int s = 0; s < lists.length; s++) {
      begin[s + 1] = begin[s] + lists[s].length;
    }
    stop = new int[begin[lists.length]];
    outward = new double[stop.length];
    inward = network.symmetric() ? outward : new double[stop.length];
    for (int s = 0; s < lists.length; s++) {
      for (int entry = begin[s]; entry < begin[s + 1]; entry++) {
        stop[entry] = lists[s][entry - begin[s]];
        outward[entry] = network.travel(s, stop[entry]);
        inward[entry] = network.symmetric() ? outward[entry] : network.travel(stop[entry], s);
      }
    }
  }

  /** Returns a stop's first entry. */
  public int begin(int owner) {
    return begin[owner];
  }

  /** Returns one past a stop's last entry. */
  public int end(int owner) {
    return begin[owner + 1];
  }

  /** Returns the neighbour at an entry. */
  public int stop(int entry) {
    return stop[entry];
  }

  /** Returns the cost of the arc from the list's owner to the neighbour. */
  public double outward(int entry) {
    return outward[entry];
  }

  /** Returns the cost of the arc from the neighbour to the list's owner. */
  public double inward(int entry) {
    return inward[entry];
  }
}
