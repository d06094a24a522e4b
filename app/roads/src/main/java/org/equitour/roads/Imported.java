package org.equitour.roads;

import java.util.List;

/**
 * What an import gives and the cache keeps. An edge is a road between two junctions, its nodes.
 * Edge e has the arcs 2e, along its shape, and 2e + 1, against it. Shortcuts are the further arcs.
 */
final class Imported {
  /** How many arrays there are. */
  static final int PARTS = 9;

  /** The time of an arc that may not be travelled. */
  static final int CLOSED = -1;

  /** Coordinates are whole multiples of this part of a degree, as in OpenStreetMap. */
  static final double PER_DEGREE = 1e7;

  /** Each node's rank in the contraction hierarchy. */
  final int[] level;

  /** Each node's strongly connected piece. Larger pieces have lower numbers. */
  final int[] piece;

  /** The node that each arc of an edge leaves. */
  final int[] tail;

  /** The time along each arc of an edge. */
  final int[] millis;

  /** The length of each edge. */
  final int[] millimetres;

  /** Each edge's first point in {@link #shape}, and the end. A closed edge has no points. */
  final int[] shapeStart;

  /** The latitude and longitude of each point. */
  final int[] shape;

  /** The two earlier arcs that each shortcut joins. */
  final int[] halves;

  /** The edges from which places may be served, ascending. */
  final int[] stopping;

  /** Takes the arrays in the order of the fields. */
  Imported(List<int[]> parts) {
    level = parts.get(0);
    piece = parts.get(1);
    tail = parts.get(2);
    millis = parts.get(3);
    millimetres = parts.get(4);
    shapeStart = parts.get(5);
    shape = parts.get(6);
    halves = parts.get(7);
    stopping = parts.get(8);
  }

  List<int[]> parts() {
    return List.of(level, piece, tail, millis, millimetres, shapeStart, shape, halves, stopping);
  }
}
