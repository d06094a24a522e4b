package org.equitour.api.search;

import org.equitour.api.Kind;

/** Chooses the neighbours that are worth trying beside each stop. */
@Kind("candidates")
public interface Candidates {
  /** Returns the lists, which are computed once, at the first call. */
  Neighbors neighbors();
}
