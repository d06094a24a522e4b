package org.equitour.api.io;

import org.equitour.api.Kind;
import org.equitour.api.model.ProblemBuilder;

/** Reads one format of problem. */
@Kind("reader")
public interface ProblemReader {
  /** Returns whether the content looks like this format, even if damaged. Must be quick. */
  boolean recognises(Source source);

  /** Reads the problem, leaving it open for the user's options. */
  ProblemBuilder read(Source source);
}
