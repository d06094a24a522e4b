package org.equitour.toolkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;

class MinCutTest {
  private static final int NODES = 7;

  @Test
  void findsTheLeastOfAllCuts() {
    SplittableRandom random = new SplittableRandom(1);
    MinCut graph = new MinCut(NODES);
    for (int trial = 0; trial < 200; trial++) {
      graph.clear();
      double[][] capacity = new double[NODES][NODES];
      for (int arcs = random.nextInt(20); arcs > 0; arcs--) {
        int from = random.nextInt(NODES);
        int to = random.nextInt(NODES);
        double forward = random.nextInt(8) / 4.0;
        double backward = random.nextBoolean() ? forward : 0;
        graph.add(from, to, forward, backward);
        capacity[from][to] += forward;
        capacity[to][from] += backward;
      }
      double least = Double.POSITIVE_INFINITY;
      for (int set = 1; set < 1 << (NODES - 1); set += 2) {
        int side = set;
        least = Math.min(least, leaving(capacity, node -> (side >> node & 1) == 1));
      }
      assertThat(graph.between(0, NODES - 1, least / 2)).isBetween(least / 2, least);
      assertThat(graph.between(0, NODES - 1, Double.POSITIVE_INFINITY)).isEqualTo(least);
      assertThat(leaving(capacity, graph::onSourceSide)).isEqualTo(least);
    }
  }

  private static double leaving(double[][] capacity, IntPredicate inside) {
    double sum = 0;
    for (int from = 0; from < NODES; from++) {
      for (int to = 0; to < NODES; to++) {
        sum += inside.test(from) && !inside.test(to) ? capacity[from][to] : 0;
      }
    }
    return sum;
  }
}
