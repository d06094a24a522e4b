package org.equitour.crossovers.population;

import org.equitour.api.search.Run;

/** A species whose members a {@link Renewal} can rebuild in part. Others are founded anew. */
public interface Renewable<M> extends Species<M> {
  /** Returns a finished member to take the place of one that has grown stale. */
  M rebuild(M member, Run run);
}
