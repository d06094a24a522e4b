package org.equitour.crossovers.partition;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.equitour.api.tour.Tsp;

/**
 * Two tours, less the cities whose edges they share (Tinós, Whitley and Ochoa 2020, procedures 0
 * and 1). Its size is that of their difference.
 *
 * <p>The edges that only the first parent has are the <i>gaps</i>, numbered along it. Gap g leads
 * from node 2g to node 2g + 1, and a common path leads on to the next node. A city without a common
 * edge thus has two nodes, itself and its ghost, and the path between them is empty. Every node has
 * one gap, one common path, and one edge of the second parent, to its <i>mate</i>.
 *
 * <p>Among asymmetric cities, an edge is common only if both parents take it in one direction, and
 * mates are always a tail and a head. This is the graph of their {@code Twins}.
 */
final class UnionGraph {
  private final Tsp tsp;
  private final int[] first;

  /** Each node's index in the first parent. */
  private final int[] index;

  private final int[] mates;

  /** Takes two arrays of the tours' length to scribble in. Mates follow the second's direction. */
  UnionGraph(Tsp tsp, int[] first, int[] second, int[] position, int[] entry) {
    this.tsp = tsp;
    this.first = first;
    for (int i = 0; i < second.length; i++) {
      position[second[i]] = i;
    }
    index = findGaps(first, position, tsp.symmetric());
    mates = new int[index.length];
    // A node that the second parent leaves holds the next city until all entries are known.
    IntArrayList exits = new IntArrayList(gaps());
    for (int node = 0; node < index.length; node++) {
      int ahead = second[wrap(position[city(node)] + 1)];
      if (exits(node, ahead)) {
        mates[node] = ahead;
        exits.add(node);
      } else {
        entry[city(node)] = node;
      }
    }
    for (int i = 0; i < exits.size(); i++) {
      int node = exits.getInt(i);
      mates[node] = entry[mates[node]];
      mates[mates[node]] = node;
    }
  }

  private static int[] findGaps(int[] first, int[] position, boolean symmetric) {
    IntArrayList ends = new IntArrayList();
    int last = first.length - 1;
    int before = position[first[last]];
    for (int i = 0; i <= last; i++) {
      int here = position[first[i]];
      int step = symmetric ? Math.abs(here - before) : here - before;
      if (step != 1 && step != (symmetric ? last : -last)) {
        ends.add(i == 0 ? last : i - 1);
        ends.add(i);
      }
      before = here;
    }
    return ends.toIntArray();
  }

  /** Returns whether the second parent, which goes on to a city, leaves a common path here. */
  private boolean exits(int node, int ahead) {
    boolean tail = node % 2 == 0;
    return (!tsp.symmetric() || ghost(node))
        ? tail
        : ahead != first[wrap(index[node] + (tail ? -1 : 1))];
  }

  private int wrap(int i) {
    return i < 0 ? first.length - 1 : i == first.length ? 0 : i;
  }

  int gaps() {
    return index.length / 2;
  }

  int city(int node) {
    return first[index[node]];
  }

  /** Returns the node at the other end of a node's common path. */
  int across(int node) {
    int other = node % 2 == 0 ? node - 1 : node + 1;
    return other < 0 ? index.length - 1 : other == index.length ? 0 : other;
  }

  /** Returns whether a node shares its city with the one across, so that they may swap mates. */
  boolean ghost(int node) {
    return index[node] == index[across(node)] && tsp.symmetric();
  }

  /** Returns each node's mate. The array is the graph's own, and {@link #swap} may change it. */
  int[] mates() {
    return mates;
  }

  /** Splits a city the other way, in a table of mates. */
  void swap(int[] table, int ghost) {
    int twin = across(ghost);
    int own = table[ghost];
    int other = table[twin];
    table[ghost] = other;
    table[other] = ghost;
    table[twin] = own;
    table[own] = twin;
  }

  /** Returns the best child, given each gap's component. Ties go to the first parent. */
  int[] bestChild(int[] component, int components) {
    long[] gain = new long[components];
    for (int tail = 0; tail < index.length; tail += 2) {
      gain[component[tail / 2]] +=
          tsp.cost(city(tail), city(tail + 1)) - mateCost(tail) - mateCost(tail + 1);
    }
    boolean[] second = new boolean[components];
    boolean any = false;
    for (int i = 0; i < components; i++) {
      second[i] = gain[i] > 0;
      any |= second[i];
    }
    return any ? child(component, second) : first.clone();
  }

  /** Returns the cost of the edge to a node's mate at one of its ends, and 0 at the other. */
  private long mateCost(int node) {
    boolean charged = tsp.symmetric() ? node < mates[node] : node % 2 == 0;
    return charged ? tsp.cost(city(node), city(mates[node])) : 0;
  }

  /** Returns the tour that follows the second parent in some components. There must be a gap. */
  int[] child(int[] component, boolean[] second) {
    int[] child = new int[first.length];
    for (int count = 0, node = 1; count < child.length; ) {
      int exit = across(node);
      count =
          node % 2 == 1
              ? copyForwards(index[node], index[exit], child, count)
              : copyBackwards(index[node], index[exit], child, count);
      node = second[component[exit / 2]] ? mates[exit] : exit ^ 1;
    }
    return child;
  }

  private int copyForwards(int from, int to, int[] child, int count) {
    if (to < from) {
      return copyForwards(0, to, child, copyForwards(from, first.length - 1, child, count));
    }
    System.arraycopy(first, from, child, count, to - from + 1);
    return count + to - from + 1;
  }

  private int copyBackwards(int from, int to, int[] child, int count) {
    if (to > from) {
      return copyBackwards(first.length - 1, to, child, copyBackwards(from, 0, child, count));
    }
    for (int i = 0; i <= from - to; i++) {
      child[count + i] = first[from - i];
    }
    return count + from - to + 1;
  }
}
