package org.equitour.formats.tsplib;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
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

  /** What the rows describe, and the key that counts them. */
  private final String noun;

  private final String sizeKey;

  NodeSections(TsplibFile file, int size) {
    this(file, size, "node", "DIMENSION");
  }

  /** Returns a reader of the sections whose rows are vehicles. */
  NodeSections ofVehicles(int count) {
    return new NodeSections(file, count, "vehicle", "VEHICLES");
  }

  private NodeSections(TsplibFile file, int size, String noun, String sizeKey) {
    this.noun = noun;
    this.sizeKey = sizeKey;
    this.file = file;
    this.size = size;
  }

  /** Returns each node's point from rows of a node and 2 or 3 coordinates, in any order. */
  List<Point> points(String section, int axes) {
    Point[] points = new Point[size];
    readRows(
        section,
        axes == 3 ? "x y z" : "x y",
        (words, node) -> {
          String what = "a coordinate of node " + (node + 1) + " (DIMENSION " + size + ")";
          points[node] =
              new Point(words.number(what), words.number(what), axes == 3 ? words.number(what) : 0);
        });
    return List.of(points);
  }

  /** Returns each node's numbers, which are 0 or more and ascend, from rows in any order. */
  double[][] amounts(String section, String... columns) {
    double[][] rows = new double[size][columns.length];
    readRows(
        section,
        String.join(" ", columns),
        (words, node) -> {
          for (int c = 0; c < columns.length; c++) {
            String what = columns[c] + " of " + noun + " " + (node + 1);
            rows[node][c] = words.amount(what);
            if (c > 0 && rows[node][c] < rows[node][c - 1]) {
              throw words.error(what + " is below " + columns[c - 1] + "; correct one");
            }
          }
        });
    return rows;
  }

  private void readRows(String section, String columns, ObjIntConsumer<Words> row) {
    Words words = file.open(section);
    int rows = 0;
    for (; words.advance(); rows++) {
      words.skipLine();
    }
    if (rows != size) {
      throw words.error(
          "%s has %d rows, but %s is %d; correct it, or copy the file again if it was cut short"
              .formatted(section, rows, sizeKey, size));
    }
    UniqueIds ids = new UniqueIds(file.source());
    for (words = file.open(section); words.advance(); ) {
      int node = node(words);
      ids.add(String.valueOf(node + 1), words.line());
      row.accept(words, node);
      words.endLine(noun + " " + columns);
    }
  }

  /** Returns the nodes of a section that holds one list. */
  IntArrayList list(String section) {
    Words words = file.open(section);
    IntArrayList nodes = untilEndMark(words);
    finish(words, section);
    return nodes;
  }

  /** Returns the depots that the file lists, if any. */
  int[] depots() {
    return file.has("DEPOT_SECTION")
        ? list("DEPOT_SECTION").intStream().distinct().toArray()
        : new int[0];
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

  static boolean takeEndMark(Words words) {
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
    return words.integer("the " + noun + "'s number", 1, size) - 1;
  }
}
