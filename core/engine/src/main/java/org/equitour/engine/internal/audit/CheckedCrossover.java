package org.equitour.engine.internal.audit;

import java.util.List;
import java.util.SplittableRandom;
import org.equitour.api.search.Crossover;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Solution;

/** A crossover whose children are examined, whether it loads or lists them. */
record CheckedCrossover(Crossover inner, String name, Audit audit) implements Crossover {
  @Override
  public void cross(Routes first, Routes second, Solution child, SplittableRandom random) {
    audit
        .suspects()
        .run(
            name,
            () -> {
              inner.cross(first, second, child, random);
              if (child instanceof CheckedSolution checked) {
                checked.shadow().requireCommitted();
              }
            });
  }

  @Override
  public List<int[][]> best(Routes first, Routes second, int most, SplittableRandom random) {
    return audit.suspects().guard(name, () -> checked(inner.best(first, second, most, random)));
  }

  private List<int[][]> checked(List<int[][]> children) {
    children.forEach(child -> audit.rules().requireAllowed(audit.rules().recount(child)));
    return children;
  }
}
