package org.equitour.engine.internal.audit;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.equitour.api.search.Candidates;
import org.equitour.api.search.Neighbors;
import org.equitour.api.search.Network;
import org.jspecify.annotations.Nullable;

/** Looks through candidate lists when they are first asked for. */
final class CheckedCandidates implements Candidates {
  private final Candidates inner;
  private final String name;
  private final Audit audit;
  private volatile @Nullable Neighbors passed;

  CheckedCandidates(Candidates inner, String name, Audit audit) {
    this.inner = inner;
    this.name = name;
    this.audit = audit;
  }

  @Override
  public Neighbors neighbors() {
    return audit.suspects().guard(name, () -> checked(inner.neighbors()));
  }

  private Neighbors checked(Neighbors lists) {
    Neighbors earlier = passed;
    if (earlier == null) {
      IntStream.range(0, audit.rules().network.stops()).forEach(stop -> check(lists, stop));
      passed = lists;
    } else if (!earlier.equals(lists)) {
      throw new Finding("computes its lists anew; keep them from the first call, on any thread");
    }
    return lists;
  }

  private void check(Neighbors lists, int stop) {
    Network network = audit.rules().network;
    Set<Integer> listed = new HashSet<>();
    for (int entry = lists.begin(stop); entry < lists.end(stop); entry++) {
      int near = lists.stop(entry);
      if (near == stop || !network.isStop(near)) {
        throw wrong(stop, near, "which is not another stop");
      } else if (!listed.add(near)) {
        throw wrong(stop, near, "for the second time");
      } else if (Math.min(lists.outward(entry), lists.inward(entry)) >= network.missing()) {
        throw wrong(stop, near, "though both arcs between them are forbidden");
      }
    }
  }

  private Finding wrong(int stop, int near, String fault) {
    Ids ids = audit.rules().ids;
    return new Finding("lists beside %s %s, %s".formatted(ids.node(stop), ids.node(near), fault));
  }
}
