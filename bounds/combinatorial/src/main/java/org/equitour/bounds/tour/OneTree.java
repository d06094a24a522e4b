package org.equitour.bounds.tour;

import org.equitour.bounds.ascent.Relaxation;

/**
 * Held and Karp's (1970) 1-tree: a special node's two cheapest edges, and a minimum spanning tree
 * of the other nodes. An instance remembers the last one that it found, so it serves one thread.
 */
interface OneTree extends Relaxation {
  /** Returns the special node. It is one past the forest's nodes if the forest leaves it out. */
  int special();

  /** Returns the other end of the special node's cheapest edge. */
  int first();

  /** Returns the other end of the special node's second edge. */
  int second();
}
