package org.equitour.neighborhoods.moves;

import jakarta.inject.Inject;
import java.util.SplittableRandom;
import org.equitour.api.Setting;
import org.equitour.api.search.Neighborhood;
import org.equitour.api.search.Neighbors;
import org.equitour.api.search.Solution;

/** Moves a short segment beside a neighbour, on its own route or another (Or 1976). */
public final class OrOpt implements Neighborhood {
  /** The settings. */
  public record Settings(
      @Setting(value = "3", min = 1, max = 1000, doc = "The most stops in the segment") int length,
      @Setting(value = "true", doc = "Whether the segment may be turned round") boolean reverse) {}

  private final SegmentExchange.Shape shape;

  /** Creates the neighborhood. */
  @Inject
  public OrOpt(Settings settings) {
    shape = new SegmentExchange.Shape(settings.length(), 0, 0, settings.reverse());
  }

  @Override
  public Scanner open(Solution solution, Neighbors neighbors, SplittableRandom random) {
    return new SegmentExchange(solution, neighbors, random, shape);
  }
}
