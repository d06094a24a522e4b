package org.equitour.crossovers.population;

import java.util.List;
import org.equitour.api.search.Run;

/**
 * All that an {@link Evolution} knows of its members: how they are made and compared. Members are
 * immutable, and threads may call all methods at once.
 */
public interface Species<M> {
  /** Returns the number of stops that a member orders. */
  int stops();

  /** Returns whether the first member is strictly better. */
  boolean better(M one, M other);

  /** Returns a member's value; lower is better, though {@link #better} may break ties. */
  double cost(M member);

  /** Returns a member's distinct edges, as {@link EdgeChange#edge} names them, in any order. */
  long[] edges(M member);

  /** Returns a member that is at least as good as the start of the search. */
  M adopt(M start, Run run);

  /** Returns a new member. */
  M found(Run run);

  /** Returns a new member that is to differ from an elder, and from its siblings of other ranks. */
  default M foundBelow(M elder, int rank, Run run) {
    return found(run);
  }

  /** Returns the number of stages, each of which has its own way to breed. */
  default int stages() {
    return 1;
  }

  /**
   * Returns finished children.
   *
   * @param gainsOnly whether children that do not beat the first parent may be left out
   */
  List<Child<M>> breed(int stage, M first, M second, boolean gainsOnly, Run run);

  /** Makes a new best member known. */
  void report(M best, Run run);
}
