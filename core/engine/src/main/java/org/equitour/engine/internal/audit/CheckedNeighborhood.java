package org.equitour.engine.internal.audit;

import java.util.Optional;
import java.util.SplittableRandom;
import org.equitour.api.search.MoveShape;
import org.equitour.api.search.Neighborhood;
import org.equitour.api.search.Neighbors;
import org.equitour.api.search.Solution;

/** A neighborhood whose scanners are watched. */
record CheckedNeighborhood(Neighborhood inner, String name, Audit audit) implements Neighborhood {
  @Override
  public Scanner open(Solution solution, Neighbors neighbors, SplittableRandom random) {
    Scanner scanner = audit.suspects().guard(name, () -> inner.open(solution, neighbors, random));
    return solution instanceof CheckedSolution checked
        ? new CheckedScanner(scanner, name, audit, checked)
        : scanner;
  }

  @Override
  public Optional<MoveShape> shape() {
    return inner.shape();
  }
}
