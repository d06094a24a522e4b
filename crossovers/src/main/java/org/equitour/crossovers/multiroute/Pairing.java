package org.equitour.crossovers.multiroute;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.equitour.crossovers.population.Diversity;
import org.equitour.crossovers.population.EdgeChange;
import org.equitour.toolkit.Smallest;

/**
 * Lets a plan take a few AB-cycles from another: those that gain most for the diversity that they
 * cost, as in Nagata and Kobayashi 2013. An instance serves one thread.
 */
final class Pairing {
  /** A child, and how it differs from its first parent. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Heir(int[][] routes, EdgeChange change) {}

  /** The cycles that are tried, and the most that are taken. More at once lose little. */
  private static final int TRIED = 40;

  private static final int TAKEN = 8;

  /** A child that needs repair is given up once it is so many mean arcs longer than its parent. */
  private static final double PATIENCE = 0.6;

  private final Workshop shop;
  private final Diversity diversity;
  private final LongArrayList removed = new LongArrayList();
  private final LongArrayList added = new LongArrayList();

  Pairing(Workshop shop, Diversity diversity) {
    this.shop = shop;
    this.diversity = diversity;
  }

  /** Returns a child that the guide charges less than the first parent, if one is found. */
  Optional<Heir> breed(int[][] first, int[][] second, double softness, SplittableRandom random) {
    shop.load(first, softness);
    List<int[]> cycles = shop.difference.cycles(second, TRIED, random);
    Smallest chosen = new Smallest(TAKEN);
    for (int i = 0; i < cycles.size(); i++) {
      double price = shop.assembly.apply(cycles.get(i), PATIENCE * shop.judge.meanArc());
      if (price < -shop.judge.tolerance()) {
        chosen.offer(i, -diversity.thrift(-price, change()));
      }
      shop.wiring.rollback();
    }
    if (!shop.accumulate(Arrays.stream(chosen.toArray()).mapToObj(cycles::get).toList())) {
      return Optional.empty();
    }
    int[][] routes = shop.assembly.routes(first);
    return shop.layout.fits(routes) ? Optional.of(new Heir(routes, change())) : Optional.empty();
  }

  private EdgeChange change() {
    Wiring wiring = shop.wiring;
    removed.clear();
    added.clear();
    for (int i = 0; i < wiring.cuts.size(); i++) {
      int out = 2 * wiring.cuts.getInt(i);
      if (wiring.mate(out) != out + 1) {
        removed.add(edge(out, out + 1));
        for (int port = out; port <= out + 1; port++) {
          if (port < wiring.mate(port)) {
            added.add(edge(port, wiring.mate(port)));
          }
        }
      }
    }
    return new EdgeChange(removed.toLongArray(), added.toLongArray());
  }

  private long edge(int port, int other) {
    return Vertices.edge(shop.layout.vertex(port), shop.layout.vertex(other));
  }
}
