package org.equitour.api.io;

import java.util.List;
import org.equitour.api.Kind;
import org.equitour.api.model.Assignment;
import org.equitour.api.model.Problem;

/** Reads one format of plan. */
@Kind("plan-reader")
public interface PlanReader {
  /** Returns whether the content looks like this format, even if damaged. Must be quick. */
  boolean recognises(Source source);

  /** Reads routes for a problem. Whether they are valid is for the engine to say. */
  List<Assignment> read(Source source, Problem problem);
}
