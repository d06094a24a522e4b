package org.equitour.api.search;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * How a solve departs from the usual one, for an objective that a {@link Guide} alone cannot lead
 * to. The defaults change nothing.
 */
public interface Course {
  /** Returns the solve that must come first, if any. */
  default Optional<Prelude> prelude() {
    return Optional.empty();
  }

  /**
   * Returns whether a plan whose value meets the bound is the best. If not, the rest of the key is
   * part of the goal: the search goes on, and the plan is not called optimal.
   */
  default boolean valueDecides() {
    return true;
  }

  /** Returns the routes to start from in place of these, even if they rank lower. */
  default Routes admit(Routes first, Representation representation) {
    return first;
  }

  /** Returns the search to run in place of the configured one, which it may use. */
  default Search search(Search configured, Representation representation) {
    return configured;
  }

  /** Returns the polish to run in place of the configured one, which it may use. */
  default Optional<Search> polish(Optional<Search> configured, Representation representation) {
    return configured;
  }

  /** Returns what the user should know about a valid plan, in the user's ids. */
  default List<String> notes(Supplier<Routes> plan, Representation representation) {
    return List.of();
  }
}
