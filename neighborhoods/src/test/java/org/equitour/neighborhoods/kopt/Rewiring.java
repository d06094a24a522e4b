package org.equitour.neighborhoods.kopt;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.equitour.api.tour.CandidateEdges;
import org.equitour.api.tour.Tsp;
import org.equitour.fixtures.RandomTsps;
import org.equitour.toolkit.Shuffle;
import org.equitour.toolkit.UnionFind;

/** Exchanges carried out on plain sets of edges. */
final class Rewiring {
  private Rewiring() {}

  /** Returns a workshop without candidates that holds a tour. */
  static Workshop shop(int[] tour, boolean twoLevel) {
    Tsp tsp = RandomTsps.uniform(1, tour.length);
    Workshop shop = new Workshop(tsp, CandidateEdges.of(new int[tour.length][0]), twoLevel);
    shop.tour.load(tour);
    return shop;
  }

  /** Makes the workshop's move remove k random edges, and join their ends at random. */
  static void randomMove(Workshop shop, int k, SplittableRandom random) {
    int[] tour = shop.tour.toArray();
    int[] cuts = Shuffle.permutation(tour.length, random);
    for (int edge = 0; edge < k; edge++) {
      int side = random.nextInt(2);
      shop.move.remove(
          2 * edge,
          tour[(cuts[edge] + side) % tour.length],
          tour[(cuts[edge] + 1 - side) % tour.length]);
    }
    shop.move.close(0, 2 * k);
    int[] ends = Shuffle.permutation(2 * k, random);
    for (int edge = 0; edge < k; edge++) {
      shop.move.join(ends[2 * edge], ends[2 * edge + 1]);
    }
  }

  static List<Integer> edge(int a, int b) {
    return List.of(Math.min(a, b), Math.max(a, b));
  }

  static Set<List<Integer>> edges(int[] tour) {
    Set<List<Integer>> edges = new HashSet<>();
    for (int at = 0; at < tour.length; at++) {
      edges.add(edge(tour[at], tour[(at + 1) % tour.length]));
    }
    return edges;
  }

  static List<List<Integer>> after(int[] tour, Exchange move) {
    List<List<Integer>> edges = new ArrayList<>(edges(tour));
    for (int end = 0; end < move.ends(); end += 2) {
      edges.remove(edge(move.city(end), move.city(end + 1)));
    }
    for (int end = 0; end < move.ends(); end++) {
      if (end < move.partner(end)) {
        edges.add(edge(move.city(end), move.city(move.partner(end))));
      }
    }
    return edges;
  }

  /** Returns the number of cycles among edges that give every city two. */
  static int cycles(List<List<Integer>> edges) {
    UnionFind parts = new UnionFind(edges.size());
    return (int) edges.stream().filter(edge -> !parts.union(edge.get(0), edge.get(1))).count();
  }
}
