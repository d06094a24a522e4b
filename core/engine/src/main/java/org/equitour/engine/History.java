package org.equitour.engine;

import java.util.ArrayList;
import java.util.List;
import org.equitour.api.model.Milestone;

/** The progress of one solve, in bounded space. Not thread-safe. */
final class History {
  static final int CAPACITY = 256;

  private final List<Milestone> kept = new ArrayList<>();

  /** Adds the latest milestone, and makes room by dropping the one that tells least. */
  void add(Milestone latest) {
    kept.add(latest);
    if (kept.size() > CAPACITY) {
      kept.remove(mostCrowded());
    }
  }

  /** Never the first, the last, or the one that has the first plan or the first bound. */
  private int mostCrowded() {
    int crowded = 1;
    double narrowest = Double.POSITIVE_INFINITY;
    for (int i = 1; i < kept.size() - 1; i++) {
      Milestone before = kept.get(i - 1);
      Milestone here = kept.get(i);
      double span = kept.get(i + 1).seconds() - before.seconds();
      if (span < narrowest
          && before.best().isPresent() == here.best().isPresent()
          && before.bound().isPresent() == here.bound().isPresent()) {
        narrowest = span;
        crowded = i;
      }
    }
    return crowded;
  }

  List<Milestone> milestones() {
    return List.copyOf(kept);
  }
}
