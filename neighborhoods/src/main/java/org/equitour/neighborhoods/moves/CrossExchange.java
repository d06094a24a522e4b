package org.equitour.neighborhoods.moves;

import jakarta.inject.Inject;
import java.util.Optional;
import java.util.SplittableRandom;
import org.equitour.api.Setting;
import org.equitour.api.search.MoveShape;
import org.equitour.api.search.Neighborhood;
import org.equitour.api.search.Neighbors;
import org.equitour.api.search.Solution;

/**
 * Exchanges two segments, of two routes or of one (Taillard et al. 1997). A segment never holds a
 * stop that the other vehicle may not serve, as in He, Hao and Wu (2021).
 */
public final class CrossExchange implements Neighborhood {
  /** The settings. */
  public record Settings(
      @Setting(value = "3", min = 1, max = 100, doc = "The most stops in either segment")
          int length,
      @Setting(value = "true", doc = "Whether a segment may be turned round") boolean reverse,
      @Setting(value = "true", doc = "Whether both may be turned round in one move")
          boolean reverseBoth,
      @Setting(value = "false", doc = "Whether one segment may be empty") boolean empty,
      @Setting(
              value = "false",
              doc = "Whether moves are only between routes, and try the ends of all")
          boolean between,
      @Setting(
              value = "false",
              doc =
                  "Whether a search by the objective seeks each exchange only from its cheaper end")
          boolean sequential) {
    /** Takes segments with stops, of two routes or of one. */
    public Settings(int length, boolean reverse) {
      this(length, reverse, true, false, false, false);
    }
  }

  private final Strings strings;

  /** Creates the neighborhood. */
  @Inject
  public CrossExchange(Settings settings) {
    strings =
        new Strings(
            new MoveShape.Segments(settings.length(), true, settings.reverse()),
            settings.empty(),
            settings.reverseBoth(),
            settings.between(),
            settings.sequential());
  }

  @Override
  public Optional<MoveShape> shape() {
    return strings.shape();
  }

  @Override
  public Scanner open(Solution solution, Neighbors neighbors, SplittableRandom random) {
    return new SegmentExchange(solution, neighbors, random, strings);
  }
}
