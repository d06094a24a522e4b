package org.equitour.neighborhoods.linked;

import org.equitour.api.search.Move;
import org.equitour.api.search.Network;

/** Prices and makes moves: the one place where pieces of old routes become new routes. */
final class Pieces {
  private final Network network;
  private final Links links;
  private final RouteIndex index;
  private final Ledger ledger;
  private final boolean restricted;

  /** The totals of the routes of the move that was last measured. */
  private final int[] size = new int[Move.MAX_ROUTES];

  private final double[] length = new double[Move.MAX_ROUTES];
  private final double[] dwell = new double[Move.MAX_ROUTES];
  private final double[] load = new double[Move.MAX_ROUTES];

  Pieces(Network network, Links links, RouteIndex index, Ledger ledger) {
    this.network = network;
    this.links = links;
    this.index = index;
    this.ledger = ledger;
    restricted = network.problem().fleet().restricted();
  }

  /** Prices travel first, and the dearer rules only while the move can still win. */
  double price(Move move, double limit) {
    ledger.settle();
    double before = 0;
    double after = 0;
    for (int k = 0; k < move.routes(); k++) {
      measure(move, k);
      before += ledger.charge[move.route(k)];
      after += ledger.plain(move.route(k), size[k], length[k], dwell[k], load[k]);
    }
    if (after - before >= limit) {
      return after - before;
    }
    if (restricted && !allowed(move)) {
      return Double.POSITIVE_INFINITY;
    }
    return (ledger.judges.length == 0 ? after : judged(move)) - before;
  }

  private void measure(Move move, int k) {
    int route = move.route(k);
    int last = network.start(route);
    int stops = 0;
    double travel = 0;
    double work = 0;
    double sum = 0;
    for (int piece = move.firstPiece(k), end = move.firstPiece(k + 1); piece < end; piece++) {
      int[] nodes = index.nodes(move.source(piece));
      int from = move.from(piece);
      int to = move.to(piece);
      int first = nodes[from];
      travel += arc(last, first);
      last = nodes[to];
      travel += index.travel(first, last, from > to);
      int earlier = from > to ? last : first;
      int later = from > to ? first : last;
      work += index.dwell(earlier, later);
      sum += index.load(earlier, later);
      stops += Math.abs(to - from) + 1;
    }
    size[k] = stops;
    length[k] = travel + arc(last, network.end(route));
    dwell[k] = work;
    load[k] = sum;
  }

  private double arc(int from, int to) {
    return links.next[from] == to ? links.arc[from] : network.travel(from, to);
  }

  private boolean allowed(Move move) {
    for (int k = 0; k < move.routes(); k++) {
      for (int piece = move.firstPiece(k); piece < move.firstPiece(k + 1); piece++) {
        if (move.source(piece) != move.route(k)) {
          int[] nodes = index.nodes(move.source(piece));
          int high = Math.max(move.from(piece), move.to(piece));
          for (int at = Math.min(move.from(piece), move.to(piece)); at <= high; at++) {
            if (!network.mayServe(move.route(k), nodes[at])) {
              return false;
            }
          }
        }
      }
    }
    return true;
  }

  private double judged(Move move) {
    double sum = 0;
    for (int k = 0; k < move.routes(); k++) {
      int route = move.route(k);
      for (Judge judge : ledger.judges) {
        judge.begin(network.start(route));
        for (int piece = move.firstPiece(k); piece < move.firstPiece(k + 1); piece++) {
          int source = move.source(piece);
          judge.add(index.nodes(source), links.size[source], move.from(piece), move.to(piece));
        }
        judge.add(network.end(route));
      }
      sum += ledger.judged(route, size[k], length[k], dwell[k], load[k]);
    }
    return sum;
  }

  double priceInsertion(int stop, int after, double detour) {
    ledger.settle();
    int route = links.route[after];
    if (restricted && !network.mayServe(route, stop)) {
      return Double.POSITIVE_INFINITY;
    }
    int stops = links.size[route];
    double travel = links.length[route] + detour;
    double work = links.dwell[route] + network.dwell(stop);
    double sum = links.load[route] + links.amount[stop];
    if (ledger.judges.length == 0) {
      return ledger.plain(route, stops + 1, travel, work, sum) - ledger.charge[route];
    }
    showInsertion(stop, after);
    return ledger.judged(route, stops + 1, travel, work, sum) - ledger.charge[route];
  }

  private void showInsertion(int stop, int after) {
    int route = links.route[after];
    int stops = links.size[route];
    int[] nodes = index.nodes(route);
    int at = index.position(after);
    for (Judge judge : ledger.judges) {
      judge.begin(network.start(route));
      if (at > 0) {
        judge.add(nodes, stops, 1, at);
      }
      judge.add(stop);
      if (at < stops) {
        judge.add(nodes, stops, at + 1, stops);
      }
      judge.add(network.end(route));
    }
  }

  void apply(Move move) {
    for (int k = 0; k < move.routes(); k++) {
      measure(move, k);
    }
    // The index keeps the old routes until their totals are set, so those come last.
    for (int k = 0; k < move.routes(); k++) {
      relink(move, k);
    }
    for (int k = 0; k < move.routes(); k++) {
      links.setTotals(move.route(k), size[k], length[k], dwell[k], load[k]);
    }
  }

  private void relink(Move move, int k) {
    int route = move.route(k);
    int last = network.start(route);
    for (int piece = move.firstPiece(k); piece < move.firstPiece(k + 1); piece++) {
      int[] nodes = index.nodes(move.source(piece));
      int from = move.from(piece);
      int to = move.to(piece);
      links.link(last, nodes[from], route);
      for (int at = from; at > to; at--) {
        links.link(nodes[at], nodes[at - 1], route);
      }
      for (int at = from; at < to && move.source(piece) != route; at++) {
        links.relabel(nodes[at], route);
      }
      last = nodes[to];
    }
    links.link(last, network.end(route), route);
  }
}
