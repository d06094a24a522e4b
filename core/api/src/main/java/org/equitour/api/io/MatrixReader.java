package org.equitour.api.io;

import org.equitour.api.Kind;
import org.equitour.api.model.ProblemBuilder;

/** Reads one format of travel costs. */
@Kind("matrix-reader")
public interface MatrixReader {
  /** Returns whether the content looks like this format, even if damaged. Must be quick. */
  boolean recognises(Source source);

  /** Reads costs between the problem's places, and sets its distances, its durations or both. */
  void read(Source source, ProblemBuilder problem);
}
