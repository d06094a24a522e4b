package org.equitour.engine.internal.audit;

import org.equitour.api.search.Bound;
import org.equitour.api.search.Run;

/** A bound whose value is held against every plan of the solve. */
record CheckedBound(Bound inner, String name, Audit audit) implements Bound {
  @Override
  public double compute(Run run) {
    double value = audit.suspects().guard(name, () -> inner.compute(run));
    audit.proved(value, name);
    return value;
  }

  @Override
  public boolean slow() {
    return inner.slow();
  }
}
