package org.equitour.api.io;

import java.util.function.Consumer;
import org.equitour.api.InputException;
import org.equitour.api.Kind;
import org.equitour.api.model.ProblemBuilder;

/** Finds travel costs on a road network for one way of travelling, such as by car. */
@Kind("road-profile")
public interface RoadProfile {
  /**
   * Sets {@link ProblemBuilder#roads} for the problem's places, which all have a latitude and a
   * longitude. The result does not depend on the cache. An interrupt ends the work early, with a
   * {@link java.util.concurrent.CancellationException}, and the thread stays interrupted.
   *
   * @throws InputException that names the file, and by id any place that the roads do not serve
   */
  void read(RoadFile file, ProblemBuilder problem, Consumer<String> warnings);
}
