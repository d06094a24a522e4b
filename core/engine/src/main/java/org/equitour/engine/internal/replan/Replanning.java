package org.equitour.engine.internal.replan;

import java.util.List;
import java.util.Map;
import org.equitour.api.model.Assignment;

/**
 * An earlier plan as the user gave it, and what of it is to stay.
 *
 * @param name what messages call the plan
 * @param locks by vehicle: how many of its first stops stay, or {@link #WHOLE}
 */
public record Replanning(String name, List<Assignment> routes, Map<String, Integer> locks) {
  /** In place of a number of stops: the route stays as it is, and gets no more. */
  public static final int WHOLE = Integer.MAX_VALUE;

  /** No earlier plan. */
  public static final Replanning NONE = new Replanning("", List.of(), Map.of());

  /** Copies the collections. */
  public Replanning {
    routes = List.copyOf(routes);
    locks = Map.copyOf(locks);
  }
}
