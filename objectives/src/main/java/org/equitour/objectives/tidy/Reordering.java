package org.equitour.objectives.tidy;

import org.equitour.api.search.Network;
import org.equitour.api.search.Score;

/**
 * Takes the detours out of single routes, by reversing a piece or moving one in either direction.
 * It tries every place and no list of neighbours, as a search for even routes would find and use
 * whatever such a list overlooks.
 */
final class Reordering {
  /** One pass tries about so many pairs of positions, which limits its reach on large inputs. */
  private static final int PAIRS = 2_000_000;

  private static final int LEAST_REACH = 20;

  /** Pieces of up to so many stops are moved; in routes of up to ANY_PIECE stops, all pieces. */
  private static final int SHORT_PIECE = 3;

  private static final int ANY_PIECE = 50;

  /** Work on a route ends after so many passes' worth; only a very poor route needs more. */
  private static final int MOST_PASSES = 12;

  /** Work on all routes ends after so many looks, a fraction of a second, as it has no deadline. */
  private static final long MOST_LOOKS = 250_000_000;

  /** The looks at arcs for one pair of positions. */
  private static final int LOOKS = 20;

  private final Bench bench;
  private final Network network;
  private final int reach;

  /** By stop: the sum of its two neighbours when it last offered no move. */
  private final int[] seen;

  /** By position in the tour at hand: the arc that leaves it, and what reversing up to it adds. */
  private final double[] arc;

  private final double[] skew;

  Reordering(Bench bench) {
    this.bench = bench;
    network = bench.network;
    reach = Math.max(LEAST_REACH, PAIRS / Math.max(1, network.stops()));
    seen = new int[network.stops()];
    arc = new double[network.stops() + 2];
    skew = new double[network.stops() + 2];
  }

  /** Takes a tour to be well ordered, so that {@link #mended} looks only where it was changed. */
  void trust(Tour tour) {
    for (int at = 1; at <= tour.size(); at++) {
      seen[tour.nodes[at]] = links(tour, at);
    }
  }

  /** Returns a valid tour without the detours that recent changes have brought. */
  Tour mended(Tour tour) {
    return descend(tour, SHORT_PIECE, false);
  }

  /** Returns a valid tour in the best order found: the tour itself if it has no detour. */
  Tour verified(Tour tour) {
    if (tour.verified) {
      return tour;
    }
    Tour best = descend(tour, tour.size() <= ANY_PIECE ? ANY_PIECE : SHORT_PIECE, true);
    int free = best.size() - bench.head(best.route);
    best = free > 1 && free <= BestOrder.MOST_STOPS ? BestOrder.of(bench, best) : best;
    best.verified = true;
    return best;
  }

  private Tour descend(Tour start, int longest, boolean thorough) {
    long pairs = (long) start.size() * Math.min(start.size(), 2 * reach);
    long share = MOST_LOOKS * start.size() / network.stops();
    long until = bench.looks() + Math.min(share, Math.max(PAIRS, MOST_PASSES * LOOKS * pairs));
    Tour tour = measured(start);
    // As in any descent with don't-look bits, a pass over all stops confirms the end.
    for (boolean all = thorough; bench.looks() < until; ) {
      Tour before = tour;
      for (int at = bench.head(tour.route) + 1; at <= tour.size() && bench.looks() < until; at++) {
        if (all || seen[tour.nodes[at]] != links(tour, at)) {
          Tour shorter = around(tour, at, longest);
          seen[tour.nodes[at]] = shorter.equals(tour) ? links(tour, at) : -1;
          tour = shorter.equals(tour) ? tour : measured(shorter);
        }
      }
      if (tour.equals(before) && (all || !thorough)) {
        break;
      }
      all = tour.equals(before);
    }
    return tour;
  }

  private static int links(Tour tour, int at) {
    return tour.nodes[at - 1] + tour.nodes[at + 1];
  }

  private Tour measured(Tour tour) {
    int[] nodes = tour.nodes;
    bench.look(nodes.length);
    for (int at = 0; at <= tour.size(); at++) {
      arc[at] = network.travel(nodes[at], nodes[at + 1]);
      boolean differs = !network.symmetric() && at > 0 && at < tour.size();
      skew[at + 1] = skew[at] + (differs ? network.travel(nodes[at + 1], nodes[at]) - arc[at] : 0);
    }
    return tour;
  }

  /** Returns the first shorter tour that moves a piece with the stop at one end, or else this. */
  private Tour around(Tour tour, int at, int longest) {
    int low = Math.max(bench.head(tour.route), at - reach);
    int high = Math.min(tour.size(), at + reach);
    bench.look((long) LOOKS * (high - low));
    Tour shorter = reversal(tour, at, low, high);
    for (int last = at; shorter.equals(tour) && last < at + longest && last <= high; last++) {
      shorter = shift(tour, at, last, low, high);
    }
    return shorter;
  }

  private Tour reversal(Tour tour, int at, int low, int high) {
    int[] nodes = tour.nodes;
    double least = Score.TOLERANCE * tour.travel;
    for (int other = low + 1; other <= high; other++) {
      int first = Math.min(at, other);
      int last = Math.max(at, other);
      double added =
          network.travel(nodes[first - 1], nodes[last])
              + network.travel(nodes[first], nodes[last + 1])
              + (skew[last] - skew[first]);
      if (arc[first - 1] + arc[last] - added > least) {
        int[] piece = Pieces.of(nodes, first, last + 1, true);
        Tour tried = bench.tour(tour.route, Pieces.replace(nodes, first, last + 1, piece));
        if (tried.shorterThan(tour)) {
          return tried;
        }
      }
    }
    return tour;
  }

  private Tour shift(Tour tour, int first, int last, int low, int high) {
    int[] nodes = tour.nodes;
    double saved =
        arc[first - 1]
            + arc[last]
            - network.travel(nodes[first - 1], nodes[last + 1])
            - Score.TOLERANCE * tour.travel;
    for (int turn = 0; turn < (first == last ? 1 : 2); turn++) {
      boolean reversed = turn == 1;
      int entry = nodes[reversed ? last : first];
      int exit = nodes[reversed ? first : last];
      double gain = saved - (reversed ? skew[last] - skew[first] : 0);
      for (int after = low; after <= high; after++) {
        double room = gain + arc[after] - network.travel(nodes[after], entry);
        if (room > 0
            && (after < first - 1 || after > last)
            && room > network.travel(exit, nodes[after + 1])) {
          int[] piece = Pieces.of(nodes, first, last + 1, reversed);
          int to = after < first ? after + 1 : after + 1 - piece.length;
          int[] moved = Pieces.replace(Pieces.replace(nodes, first, last + 1), to, to, piece);
          Tour tried = bench.tour(tour.route, moved);
          if (tried.shorterThan(tour)) {
            return tried;
          }
        }
      }
    }
    return tour;
  }
}
