package org.equitour.testkit;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Run;
import org.jspecify.annotations.Nullable;

/** A run on one thread with a work budget, to drive a search or a bound without the engine. */
public final class WorkRun implements Run {
  private final @Nullable WorkRun parent;
  private final SplittableRandom random;
  private final long budget;
  private long spent;

  /** Allows so many iterations. */
  public WorkRun(long iterations, long seed) {
    this(null, iterations, new SplittableRandom(seed));
  }

  private WorkRun(@Nullable WorkRun parent, long budget, SplittableRandom random) {
    this.parent = parent;
    this.budget = budget;
    this.random = random;
  }

  @Override
  public SplittableRandom random() {
    return random;
  }

  @Override
  public int threads() {
    return 1;
  }

  @Override
  public void spend(long iterations) {
    spent += iterations;
    if (parent != null) {
      parent.spend(iterations);
    }
  }

  @Override
  public boolean over() {
    return spent >= budget;
  }

  @Override
  public double progress() {
    return over() ? 1 : (double) spent / budget;
  }

  @Override
  public long iterationsLeft() {
    return Math.max(0, budget - spent);
  }

  @Override
  public Run part(double share) {
    return new WorkRun(this, (long) Math.ceil(share * iterationsLeft()), random.split());
  }

  @Override
  public <T> List<T> fork(int tasks, double share, Task<T> task) {
    List<Run> runs = IntStream.range(0, tasks).mapToObj(i -> part(share / tasks)).toList();
    return IntStream.range(0, tasks).mapToObj(i -> task.run(i, runs.get(i))).toList();
  }

  @Override
  public void report(Routes routes) {}
}
