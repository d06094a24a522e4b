package org.equitour.toolkit;

import java.util.ArrayList;
import java.util.List;
import org.equitour.api.search.Routes;

/** The best distinct routes seen, up to a number, best first. Equal scores count as clones. */
public final class Elite {
  private final List<Routes> members = new ArrayList<>();
  private final int capacity;

  /** Keeps up to {@code capacity} members. */
  public Elite(int capacity) {
    this.capacity = capacity;
  }

  /** Admits routes that are no clone, in place of the worst member once full; says if it did. */
  public boolean offer(Routes routes) {
    int rank = 0;
    while (rank < members.size() && members.get(rank).score().betterThan(routes.score())) {
      rank++;
    }
    boolean clone = rank < members.size() && !routes.score().betterThan(members.get(rank).score());
    if (clone || rank == capacity) {
      return false;
    }
    members.add(rank, routes);
    if (members.size() > capacity) {
      members.remove(capacity);
    }
    return true;
  }

  /** Returns the number of members. */
  public int size() {
    return members.size();
  }

  /** Returns the member of a rank; 0 is the best. */
  public Routes get(int rank) {
    return members.get(rank);
  }
}
