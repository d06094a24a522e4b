package org.equitour.objectives.tidy;

import java.util.Arrays;

/** Cuts and joins arrays of nodes. Ranges leave out their upper end, and inputs stay unchanged. */
final class Pieces {
  private Pieces() {}

  static int[] of(int[] nodes, int from, int to, boolean reversed) {
    int[] piece = Arrays.copyOfRange(nodes, from, to);
    for (int i = 0; reversed && i < piece.length; i++) {
      piece[i] = nodes[to - 1 - i];
    }
    return piece;
  }

  /** Returns the nodes with a piece in place of a range. */
  static int[] replace(int[] nodes, int from, int to, int... piece) {
    int[] joined = Arrays.copyOf(nodes, nodes.length - (to - from) + piece.length);
    System.arraycopy(piece, 0, joined, from, piece.length);
    System.arraycopy(nodes, to, joined, from + piece.length, nodes.length - to);
    return joined;
  }
}
