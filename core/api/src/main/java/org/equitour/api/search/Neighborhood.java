package org.equitour.api.search;

import java.util.Optional;
import java.util.SplittableRandom;
import org.equitour.api.Kind;

/** A family of moves. It knows no variant and no objective: the solution prices what it offers. */
@Kind("neighborhood")
public interface Neighborhood {
  /** Returns a scanner for one thread's solution, with whatever scratch space it needs. */
  Scanner open(Solution solution, Neighbors neighbors, SplittableRandom random);

  /** Returns the shape of the moves, if they are of a classic one. */
  default Optional<MoveShape> shape() {
    return Optional.empty();
  }

  /** Looks through the moves around one stop. */
  interface Scanner {
    /**
     * Offers moves around a routed stop until one is made, and leaves no edit uncommitted. Hot:
     * allocate nothing.
     *
     * @return whether the solution changed
     */
    boolean scan(int stop, MoveSink sink);
  }
}
