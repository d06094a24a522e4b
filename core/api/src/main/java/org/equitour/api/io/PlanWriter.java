package org.equitour.api.io;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.equitour.api.Kind;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Problem;

/** Writes one format of plan. Its name is the file extension that selects it. */
@Kind("writer")
public interface PlanWriter {
  /** Says why the format cannot hold this problem's plans, if so. Asked before the search. */
  default Optional<String> refusal(Problem problem) {
    return Optional.empty();
  }

  /** Returns whether the format can hold an answer without routes, such as a bound alone. */
  default boolean writesWithoutRoutes() {
    return false;
  }

  /** Writes a plan, and leaves the stream open. */
  void write(Problem problem, Plan plan, OutputStream out) throws IOException;

  /** Returns whether the format can hold the several plans of a trade-off. */
  default boolean writesTradeoffs() {
    return false;
  }

  /**
   * Writes the plans of a trade-off, and leaves the stream open.
   *
   * @param plans valid plans from the cheapest to the fairest, or else one without routes that says
   *     why there is none
   */
  default void writeTradeoff(Problem problem, List<Plan> plans, OutputStream out)
      throws IOException {
    throw new UnsupportedOperationException("this format holds one plan");
  }
}
