package org.equitour.engine.internal.run;

/**
 * What a run may use.
 *
 * @param nanos wall-clock time, or {@link #NONE}
 * @param work iterations, or {@link #NONE}
 */
public record Limits(long nanos, long work) {
  /** No limit. */
  public static final long NONE = Long.MAX_VALUE;

  /** Returns a share of both limits. */
  public Limits times(double share) {
    return new Limits(scale(nanos, share), scale(work, share));
  }

  /** Returns the lower of each limit. */
  public Limits cappedBy(Limits other) {
    return new Limits(Math.min(nanos, other.nanos), Math.min(work, other.work));
  }

  /** Returns what is left after using some of each. */
  public Limits less(long usedNanos, long usedWork) {
    return new Limits(subtract(nanos, usedNanos), subtract(work, usedWork));
  }

  private static long scale(long limit, double share) {
    return limit == NONE ? NONE : Math.min(limit, (long) Math.ceil(limit * share));
  }

  private static long subtract(long limit, long used) {
    return limit == NONE ? NONE : Math.max(0, limit - used);
  }
}
