package org.equitour.api.model;

import java.util.List;

/** Edges that a plan must travel, in either direction: the data of the variant fixed-edges. */
public record FixedEdges(List<Edge> edges) {
  /** An edge between two places, by their ids. */
  public record Edge(String one, String other) {}

  /** Copies the edges. */
  public FixedEdges {
    edges = List.copyOf(edges);
  }
}
