package org.equitour.neighborhoods.moves;

import java.util.Optional;
import java.util.SplittableRandom;
import org.equitour.api.search.MoveShape;
import org.equitour.api.search.Neighborhood;
import org.equitour.api.search.Neighbors;
import org.equitour.api.search.Solution;

/** Exchanges a stop with one that stands beside a neighbour, on its own route or another. */
public final class Swap implements Neighborhood {
  private final MoveShape.Segments shape = new MoveShape.Segments(1, true, false);

  @Override
  public Optional<MoveShape> shape() {
    return Optional.of(shape);
  }

  @Override
  public Scanner open(Solution solution, Neighbors neighbors, SplittableRandom random) {
    return new SegmentExchange(solution, neighbors, random, shape);
  }
}
