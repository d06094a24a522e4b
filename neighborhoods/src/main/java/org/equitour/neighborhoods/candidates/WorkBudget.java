package org.equitour.neighborhoods.candidates;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Run;

/** A run of its own for work that a solve does once, whichever thread asks first. */
final class WorkBudget implements Run {
  private final SplittableRandom random = new SplittableRandom(0);

  /** The work so far, shared with all parts. */
  private final long[] done;

  private final long from;
  private final long until;

  WorkBudget(long iterations) {
    this(new long[1], iterations);
  }

  private WorkBudget(long[] done, long iterations) {
    this.done = done;
    from = done[0];
    until = from + iterations;
  }

  @Override
  public void spend(long iterations) {
    done[0] += iterations;
  }

  @Override
  public long iterationsLeft() {
    return Math.max(0, until - done[0]);
  }

  @Override
  public boolean over() {
    return iterationsLeft() == 0;
  }

  @Override
  public double progress() {
    return over() ? 1 : (double) (done[0] - from) / (until - from);
  }

  @Override
  public Run part(double share) {
    return new WorkBudget(done, (long) (share * iterationsLeft()));
  }

  @Override
  public <T> List<T> fork(int tasks, double share, Task<T> task) {
    return IntStream.range(0, tasks).mapToObj(i -> task.run(i, part(share / tasks))).toList();
  }

  @Override
  public int threads() {
    return 1;
  }

  @Override
  public SplittableRandom random() {
    return random;
  }

  @Override
  public void report(Routes routes) {}
}
