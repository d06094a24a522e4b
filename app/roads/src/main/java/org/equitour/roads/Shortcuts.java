package org.equitour.roads;

import com.carrotsearch.hppc.IntArrayList;
import com.graphhopper.storage.CHStorage;

/**
 * Turns GraphHopper's shortcuts into {@link Imported#halves}. Its links are the edges and then the
 * shortcuts, and one link may serve both directions.
 */
final class Shortcuts {
  private final CHStorage hierarchy;
  private final int[] tail;
  private final int edges;

  /** The arc of each shortcut in each direction, or 0 until it has one. */
  private final int[] arcs;

  private final IntArrayList halves = new IntArrayList();

  Shortcuts(CHStorage hierarchy, int[] tail) {
    this.hierarchy = hierarchy;
    this.tail = tail;
    edges = tail.length / 2;
    arcs = new int[2 * hierarchy.getShortcuts()];
  }

  int[] halves() {
    for (int link = edges; link < edges + hierarchy.getShortcuts(); link++) {
      if (hierarchy.getFwdAccess(pointer(link))) {
        arc(link, end(link, 0));
      }
      if (hierarchy.getBwdAccess(pointer(link))) {
        arc(link, end(link, 1));
      }
    }
    return halves.toArray();
  }

  /** Returns the arc that leaves a node along a link, and first makes it and its halves. */
  private int arc(int link, int from) {
    int side = end(link, 0) == from ? 0 : 1;
    if (link < edges) {
      return 2 * link + side;
    }
    int slot = 2 * (link - edges) + side;
    if (arcs[slot] == 0) {
      int one = hierarchy.getSkippedEdge1(pointer(link));
      int other = hierarchy.getSkippedEdge2(pointer(link));
      int first = end(one, 0) == from || end(one, 1) == from ? one : other;
      int middle = end(first, end(first, 0) == from ? 1 : 0);
      halves.add(arc(first, from), arc(first == one ? other : one, middle));
      arcs[slot] = tail.length + halves.size() / 2 - 1;
    }
    return arcs[slot];
  }

  private int end(int link, int side) {
    if (link < edges) {
      return tail[2 * link + side];
    }
    return side == 0 ? hierarchy.getNodeA(pointer(link)) : hierarchy.getNodeB(pointer(link));
  }

  private long pointer(int link) {
    return hierarchy.toShortcutPointer(link - edges);
  }
}
