package org.equitour.neighborhoods.moves;

import jakarta.inject.Inject;
import java.util.Optional;
import java.util.SplittableRandom;
import org.equitour.api.Setting;
import org.equitour.api.search.MoveShape;
import org.equitour.api.search.Neighborhood;
import org.equitour.api.search.Neighbors;
import org.equitour.api.search.Solution;

/** Exchanges two segments, of two routes or of one (Taillard et al. 1997). */
public final class CrossExchange implements Neighborhood {
  /** The settings. */
  public record Settings(
      @Setting(value = "3", min = 1, max = 100, doc = "The most stops in either segment")
          int length,
      @Setting(value = "true", doc = "Whether a segment may be turned round") boolean reverse) {}

  private final MoveShape.Segments shape;

  /** Creates the neighborhood. */
  @Inject
  public CrossExchange(Settings settings) {
    shape = new MoveShape.Segments(settings.length(), true, settings.reverse());
  }

  @Override
  public Optional<MoveShape> shape() {
    return Optional.of(shape);
  }

  @Override
  public Scanner open(Solution solution, Neighbors neighbors, SplittableRandom random) {
    return new SegmentExchange(solution, neighbors, random, shape);
  }
}
