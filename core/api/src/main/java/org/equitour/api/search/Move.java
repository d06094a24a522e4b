package org.equitour.api.search;

/**
 * A change to a solution, described as new routes made of pieces of the old ones. The object is
 * reused, so describing a move allocates nothing.
 *
 * <p>A piece is a range of positions, both included; stops have the positions 1 to size. An empty
 * range is skipped. Starts and ends are implied. The pieces together must hold each stop of the
 * rebuilt routes exactly once. To reverse positions i to j of route r:
 *
 * <pre>{@code
 * move.clear().rebuild(r).add(r, 1, i - 1).addReversed(r, i, j).add(r, j + 1, size);
 * }</pre>
 */
public final class Move {
  /** The most routes that one move rebuilds. */
  public static final int MAX_ROUTES = 4;

  /** The most pieces in one move. */
  public static final int MAX_PIECES = 32;

  private final int[] route = new int[MAX_ROUTES];
  private final int[] firstPiece = new int[MAX_ROUTES];
  private final int[] source = new int[MAX_PIECES];
  private final int[] from = new int[MAX_PIECES];
  private final int[] to = new int[MAX_PIECES];
  private int routes;
  private int pieces;

  /** Starts a new description. */
  public Move clear() {
    routes = 0;
    pieces = 0;
    return this;
  }

  /** Starts the new form of a route; the pieces that follow are its stops. */
  public Move rebuild(int rebuilt) {
    route[routes] = rebuilt;
    firstPiece[routes++] = pieces;
    return this;
  }

  /** Appends the positions {@code low} to {@code high} of an old route. */
  public Move add(int oldRoute, int low, int high) {
    return add(oldRoute, low, high, false);
  }

  /** Appends the positions {@code low} to {@code high} of an old route, in either direction. */
  public Move add(int oldRoute, int low, int high, boolean reversed) {
    if (low <= high) {
      source[pieces] = oldRoute;
      from[pieces] = reversed ? high : low;
      to[pieces++] = reversed ? low : high;
    }
    return this;
  }

  /** Appends the positions {@code high} down to {@code low} of an old route. */
  public Move addReversed(int oldRoute, int low, int high) {
    return add(oldRoute, low, high, true);
  }

  /** Returns the number of rebuilt routes. */
  public int routes() {
    return routes;
  }

  /** Returns the k-th rebuilt route. */
  public int route(int k) {
    return route[k];
  }

  /** Returns the first piece of the k-th rebuilt route; its pieces end before those of k + 1. */
  public int firstPiece(int k) {
    return k < routes ? firstPiece[k] : pieces;
  }

  /** Returns the old route that a piece is taken from. */
  public int source(int piece) {
    return source[piece];
  }

  /** Returns the old position of the piece's first stop; above {@link #to} if it is reversed. */
  public int from(int piece) {
    return from[piece];
  }

  /** Returns the old position of the piece's last stop. */
  public int to(int piece) {
    return to[piece];
  }
}
