package org.equitour.crossovers.partition;

import java.util.Arrays;

/**
 * The recombining components found so far in a {@link UnionGraph}, and the graph that remains when
 * they are skipped. Both parents cross a component between the same pairs of nodes, so whichever is
 * chosen there, the rest sees common paths. That makes all choices independent.
 */
final class Partition {
  private static final int OPEN = -1;

  private final UnionGraph graph;
  private final int[] component;
  private final int[] links;
  private int components;
  private int open;

  Partition(UnionGraph graph) {
    this.graph = graph;
    open = graph.gaps();
    component = new int[open];
    Arrays.fill(component, OPEN);
    links = new int[2 * open];
    Arrays.setAll(links, graph::across);
  }

  UnionGraph graph() {
    return graph;
  }

  /** Returns the number of gaps that are in no component yet. */
  int open() {
    return open;
  }

  boolean open(int gap) {
    return component[gap] == OPEN;
  }

  /** Returns the next open node along the common path of an open node, through any components. */
  int link(int node) {
    return links[node];
  }

  /** Begins a component. */
  void begin() {
    components++;
  }

  /** Puts an open gap into the component that was begun last. */
  void add(int gap) {
    int before = links[2 * gap];
    int after = links[2 * gap + 1];
    links[before] = after;
    links[after] = before;
    component[gap] = components - 1;
    open--;
  }

  /** Makes one more component of whatever is open. */
  void finish() {
    if (open > 0) {
      begin();
      for (int gap = 0; gap < component.length; gap++) {
        if (open(gap)) {
          add(gap);
        }
      }
    }
  }

  int components() {
    return components;
  }

  /** Returns the child that follows the second parent in some components. */
  int[] child(boolean[] second) {
    return graph.child(component, second);
  }

  int[] bestChild() {
    return graph.bestChild(component, components);
  }
}
