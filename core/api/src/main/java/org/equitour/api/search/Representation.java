package org.equitour.api.search;

import org.equitour.api.Kind;

/** A way to hold and edit routes. */
@Kind("representation")
public interface Representation {
  /** Returns a solution with every stop unrouted. Call {@link Solution#steer} before pricing. */
  Solution create();
}
