package org.equitour.neighborhoods.moves;

import java.util.Optional;
import org.equitour.api.search.MoveShape;

/**
 * The segments that a {@link SegmentExchange} tries.
 *
 * @param empty whether nothing may come back, though segments are exchanged
 * @param reverseBoth whether both segments may be turned round in one move
 * @param between whether moves within a route are left out
 * @param sequential whether an exchange between routes is sought only from its better end
 */
record Strings(
    MoveShape.Segments segments,
    boolean empty,
    boolean reverseBoth,
    boolean between,
    boolean sequential) {
  /** Takes the classic moves, perhaps only between routes. */
  Strings(MoveShape.Segments segments, boolean between) {
    this(segments, false, true, between, false);
  }

  /** Returns the classic shape, unless the moves differ from it. */
  Optional<MoveShape> shape() {
    return empty || !reverseBoth || between ? Optional.empty() : Optional.of(segments);
  }
}
