package org.equitour.api.search;

/** Routes to read, in the nodes of a {@link Network}. */
public interface RouteView {
  /** Returns the number of routes. */
  int routes();

  /** Returns a route's number of stops. */
  int size(int route);

  /** Returns a node of a route: position 0 is its start, and size + 1 its end. */
  int nodeAt(int route, int position);

  /** Returns the sum of a route's arc costs. */
  double travel(int route);

  /** Returns a route's workload, as the variants define it. */
  double workload(int route);
}
