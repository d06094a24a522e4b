package org.equitour.neighborhoods.moves;

import org.equitour.api.search.Move;
import org.equitour.api.search.RouteView;

/** Describes the classic moves as pieces of the old routes, for every way of scanning them. */
public final class Splices {
  private Splices() {}

  /** Reverses what lies between the cuts after two positions of a route. */
  public static Move reversal(Move move, RouteView plan, int route, int low, int high) {
    move.clear().rebuild(route).add(route, 1, low).addReversed(route, low + 1, high);
    return move.add(route, high + 1, plan.size(route));
  }

  /**
   * Cuts route a after position i and route b after j, and gives each head the other's tail; or, if
   * turned, gives a both heads and b both tails.
   */
  public static Move tails(Move move, RouteView plan, int a, int i, int b, int j, boolean turned) {
    int sizeA = plan.size(a);
    int sizeB = plan.size(b);
    move.clear().rebuild(a).add(a, 1, i);
    return turned
        ? move.addReversed(b, 1, j).rebuild(b).addReversed(a, i + 1, sizeA).add(b, j + 1, sizeB)
        : move.add(b, j + 1, sizeB).rebuild(b).add(b, 1, j).add(a, i + 1, sizeA);
  }

  /** The routes of the unturned {@link #tails}, with each vehicle keeping its tail instead. */
  public static Move heads(Move move, RouteView plan, int a, int i, int b, int j) {
    move.clear().rebuild(a).add(b, 1, j).add(a, i + 1, plan.size(a));
    return move.rebuild(b).add(a, 1, i).add(b, j + 1, plan.size(b));
  }

  /**
   * Exchanges the positions {@code first} to {@code last} of route a with {@code low} to {@code
   * high} of route b. They must not overlap, and the second segment may be empty.
   */
  public static Move segments(
      Move move,
      RouteView plan,
      int a,
      int first,
      int last,
      boolean turn,
      int b,
      int low,
      int high,
      boolean turnBack) {
    int size = plan.size(a);
    move.clear().rebuild(a);
    if (a != b) {
      move.add(a, 1, first - 1).add(b, low, high, turnBack).add(a, last + 1, size).rebuild(b);
      return move.add(b, 1, low - 1).add(a, first, last, turn).add(b, high + 1, plan.size(b));
    }
    if (last < low) {
      move.add(a, 1, first - 1).add(a, low, high, turnBack).add(a, last + 1, low - 1);
      return move.add(a, first, last, turn).add(a, high + 1, size);
    }
    move.add(a, 1, low - 1).add(a, first, last, turn).add(a, high + 1, first - 1);
    return move.add(a, low, high, turnBack).add(a, last + 1, size);
  }
}
