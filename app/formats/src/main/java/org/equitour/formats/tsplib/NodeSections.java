package org.equitour.formats.tsplib;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.equitour.api.model.Point;
import org.equitour.toolkit.text.UniqueIds;
import org.equitour.toolkit.text.Words;

/** Reads the sections that list nodes. Nodes are numbered from 1 in a file, and from 0 here. */
final class NodeSections {
  /** An edge, or an arc, between two nodes. */
  record Link(int from, int to) {}

  private final TsplibFile file;
  private final int size;

  NodeSections(TsplibFile file, int size) {
    this.file = file;
    this.size = size;
  }

  /** Returns each node's point from rows of a node and 2 or 3 coordinates, in any order. */
  List<Point> points(String section, int axes) {
    Words words = file.open(section);
    int rows = 0;
    for (; words.advance(); rows++) {
      words.skipLine();
    }
    if (rows != size) {
      throw words.error(
          "%s has %d rows, but DIMENSION is %d; correct it, or copy the file again if it was cut short"
              .formatted(section, rows, size));
    }
    Point[] points = new Point[size];
    UniqueIds ids = new UniqueIds(file.source());
    for (words = file.open(section); words.advance(); ) {
      int node = node(words);
      String id = String.valueOf(node + 1);
      ids.add(id, words.line());
      String what = "a coordinate of node " + id + " (DIMENSION " + size + ")";
      points[node] =
          new Point(words.number(what), words.number(what), axes == 3 ? words.number(what) : 0);
      words.endLine(axes == 3 ? "node x y z" : "node x y");
    }
    return List.of(points);
  }

  /** Returns the nodes of a section that holds one list. */
  IntArrayList list(String section) {
    Words words = file.open(section);
    IntArrayList nodes = untilEndMark(words);
    finish(words, section);
    return nodes;
  }

  /** Returns the edges of a section that lists pairs of nodes. */
  List<Link> pairs(String section) {
    IntArrayList nodes = list(section);
    if (nodes.size() % 2 != 0) {
      throw file.open(section)
          .error(section + " ends in half an edge; give two nodes for each edge");
    }
    return IntStream.range(0, nodes.size() / 2)
        .mapToObj(i -> new Link(nodes.getInt(2 * i), nodes.getInt(2 * i + 1)))
        .toList();
  }

  /** Returns the edges of a section in which each list is a node and then its neighbours. */
  List<Link> adjacencies(String section) {
    Words words = file.open(section);
    List<Link> links = new ArrayList<>();
    for (IntArrayList row = untilEndMark(words); !row.isEmpty(); row = untilEndMark(words)) {
      for (int i = 1; i < row.size(); i++) {
        links.add(new Link(row.getInt(0), row.getInt(i)));
      }
    }
    finish(words, section);
    return links;
  }

  private IntArrayList untilEndMark(Words words) {
    IntArrayList nodes = new IntArrayList();
    while (words.advance() && !takeEndMark(words)) {
      nodes.add(node(words));
    }
    return nodes;
  }

  private static boolean takeEndMark(Words words) {
    boolean found = words.peek().equals("-1");
    if (found) {
      words.word("the end mark");
    }
    return found;
  }

  /** A TOUR_SECTION may end in a second -1. */
  private static void finish(Words words, String section) {
    while (words.advance()) {
      if (!takeEndMark(words)) {
        throw words.error(section + " goes on after its closing -1; remove the rest, or the -1");
      }
    }
  }

  private int node(Words words) {
    return words.integer("the node's number", 1, size) - 1;
  }
}
