package org.equitour.bounds.tour;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.equitour.bounds.ascent.CompleteGraph;
import org.equitour.bounds.ascent.Forest;
import org.equitour.toolkit.Bottlenecks;
import org.equitour.toolkit.Smallest;

/**
 * By how much a minimum 1-tree grows when an edge is forced into it (Helsgaun 2000, section 4.1).
 * The edge displaces the dearest one on the tree's path between its ends; or, at the special node,
 * that node's second edge. An instance serves one thread.
 */
final class AlphaNearness {
  private final FreeCities cities;
  private final double[] weights;
  private final Bottlenecks paths;
  private final CompleteGraph.AlphaSearch search;
  private final int special;
  private final boolean specialInTree;
  private final double secondEdge;

  /** Takes weights under which there is a 1-tree, and their minimum spanning tree. */
  AlphaNearness(
      FreeCities cities, CompleteGraph graph, OneTree oneTree, Forest tree, double[] treeWeights) {
    this.cities = cities;
    weights = Arrays.copyOf(treeWeights, cities.size());
    paths = tree.bottlenecks(treeWeights);
    search = graph.alphaSearch(treeWeights, paths);
    oneTree.solve(tree, treeWeights, new int[tree.nodes()]);
    special = oneTree.special();
    double cycleEdge = paths.between(oneTree.first(), oneTree.second());
    specialInTree = special < tree.nodes();
    if (!specialInTree && Double.isFinite(cycleEdge)) {
      // No tree depends on this weight, but a search's gains do: make its edges like their cycle's.
      weights[special] = cycleEdge - weighted(special, oneTree.second());
    }
    secondEdge = weighted(special, oneTree.second());
  }

  double weight(int node) {
    return weights[node];
  }

  double weighted(int a, int b) {
    return cities.cost(a, b) + (weights[a] + weights[b]);
  }

  /** Returns the alpha of an edge that is not fixed; infinite if it is missing. */
  double alpha(int a, int b) {
    double displaced = a == special || b == special ? secondEdge : paths.between(a, b);
    return Math.max(0, weighted(a, b) - displaced);
  }

  /**
   * Returns a node's alpha-nearest nodes, by alpha and then by cost. Missing and fixed edges are
   * left out.
   */
  int[] nearest(int node, int count) {
    // The search may name the special node, by an alpha that does not hold for it.
    Smallest found = new Smallest(specialInTree ? count + 1 : count);
    if (node == special) {
      for (int other = 0; other < weights.length; other++) {
        if (other != node && Double.isFinite(cities.cost(node, other))) {
          found.offer(other, weighted(node, other));
        }
      }
    } else {
      search.nearest(node, found);
    }
    IntArrayList chosen = IntArrayList.wrap(found.toArray());
    include(node, chosen, special);
    chosen.size(Math.min(count, chosen.size()));
    return chosen.toIntArray();
  }

  /**
   * As {@link #nearest} with some more nodes in their order. Nodes that coincide count as one, up
   * to twice as many in all. Else a few stops at one address would fill the lists around them.
   */
  int[] nearestPlaces(int node, int count, int[] more) {
    int[] list = nearest(node, count);
    if (IntStream.range(0, list.length).anyMatch(rank -> repeats(list, rank))) {
      int[] longer = nearest(node, 2 * count);
      int length = 0;
      for (int places = 0; places < count && length < longer.length; length++) {
        places += repeats(longer, length) ? 0 : 1;
      }
      return with(node, Arrays.copyOf(longer, length), more);
    }
    return with(node, list, more);
  }

  private boolean repeats(int[] list, int rank) {
    for (int earlier = 0; earlier < rank; earlier++) {
      if (cities.coincide(list[earlier], list[rank])) {
        return true;
      }
    }
    return false;
  }

  private int[] with(int node, int[] list, int[] more) {
    IntArrayList chosen = IntArrayList.wrap(list);
    include(node, chosen, more);
    return chosen.toIntArray();
  }

  private void include(int node, IntArrayList chosen, int... others) {
    for (int other : others) {
      if (other != node && Double.isFinite(cities.cost(node, other)) && !chosen.contains(other)) {
        chosen.add(other);
      }
    }
    chosen.sort(
        (int a, int b) -> {
          int byAlpha = Double.compare(alpha(node, a), alpha(node, b));
          return byAlpha != 0 ? byAlpha : Double.compare(weighted(node, a), weighted(node, b));
        });
  }
}
