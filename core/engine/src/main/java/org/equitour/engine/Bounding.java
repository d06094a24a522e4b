package org.equitour.engine;

import java.util.List;
import java.util.SplittableRandom;
import org.equitour.api.search.Bound;
import org.equitour.api.search.Run;
import org.equitour.api.search.Score;
import org.equitour.engine.internal.run.Budget;
import org.equitour.engine.internal.run.Limits;
import org.equitour.engine.internal.run.Supervisor;
import org.equitour.engine.internal.run.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Runs the bounds of one job. A search waits for the quick ones, and has the {@linkplain Bound#slow
 * slow} ones beside it on a thread of their own.
 *
 * <p>Under a work limit, when a bound arrives must not matter. It is then shown but ends no search;
 * if a gap is wanted, the slow bounds come first as well.
 */
final class Bounding implements AutoCloseable {
  /** Shares of the solve's limits: to wait for, to use beside the search, and to reach a gap. */
  private static final double WAITING_SHARE = 0.05;

  private static final double BESIDE_SHARE = 0.15;
  private static final double GAP_SHARE = 0.4;

  private final Monitor monitor;
  private final SolveOptions options;
  private final Workers workers;
  private volatile boolean closed;
  private volatile @Nullable Throwable failure;
  private @Nullable Thread thread;

  Bounding(Monitor monitor, SolveOptions options, Workers workers) {
    this.monitor = monitor;
    this.options = options;
    this.workers = workers;
  }

  /** Gives the bounds all the time that is left, and no limit on their work. */
  void complete(List<Bound> bounds, SplittableRandom random) {
    prove(bounds, new Limits(monitor.left().nanos(), Limits.NONE), random, true);
  }

  /** Returns once a search may begin. */
  void begin(List<Bound> bounds, SplittableRandom random) {
    List<Bound> slow = bounds.stream().filter(Bound::slow).toList();
    List<Bound> quick = bounds.stream().filter(bound -> !bound.slow()).toList();
    prove(quick, new Limits(share(WAITING_SHARE).nanos(), Limits.NONE), random, true);
    if (slow.isEmpty() || monitor.met()) {
      return;
    }
    boolean counted = monitor.limits().work() != Limits.NONE;
    boolean wantsGap = options.gap() > 0;
    if (options.threads() == 1 || (counted && wantsGap)) {
      prove(slow, share(wantsGap ? GAP_SHARE : WAITING_SHARE), random, true);
      return;
    }
    Limits limits = share(wantsGap ? GAP_SHARE : BESIDE_SHARE);
    thread = new Thread(() -> proveBeside(slow, limits, random, !counted), "equitour-bounds");
    thread.start();
  }

  private Limits share(double share) {
    return monitor.limits().times(share).cappedBy(monitor.left());
  }

  private void proveBeside(
      List<Bound> bounds, Limits limits, SplittableRandom random, boolean heeded) {
    try {
      prove(bounds, limits, random, heeded);
    } catch (Throwable e) {
      failure = e;
      monitor.cancel();
    }
  }

  /** Gives each bound an equal share of what is left of the limits. */
  private void prove(List<Bound> bounds, Limits limits, SplittableRandom random, boolean heeded) {
    // The workers belong to the job's own thread.
    int threads = Thread.currentThread().equals(thread) ? 1 : options.threads();
    Run all = new Budget(new Apart(heeded), workers, threads, limits, random);
    for (int i = 0; i < bounds.size() && monitor.bound() < Double.POSITIVE_INFINITY; i++) {
      all.prove(bounds.get(i).compute(all.part(1.0 / (bounds.size() - i))));
    }
  }

  /** Waits for the bounds beside the search, which end at once if the plan needs no better one. */
  void finish() {
    if (thread != null) {
      Workers.join(thread, monitor::cancel);
    }
    Workers.rethrow(failure);
  }

  @Override
  public void close() {
    closed = true;
    if (thread != null) {
      Workers.join(thread, monitor::cancel);
    }
  }

  /** Keeps the work of bounds out of the solve's count. */
  private final class Apart implements Supervisor {
    /** Whether a bound may end the search. */
    private final boolean heeded;

    Apart(boolean heeded) {
      this.heeded = heeded;
    }

    @Override
    public boolean cancelled() {
      return closed || monitor.cancelled() || monitor.met();
    }

    @Override
    public void spent(long iterations) {}

    @Override
    public void tick(long now) {
      monitor.tick(now);
    }

    @Override
    public boolean reported(Score score) {
      return false;
    }

    @Override
    public void proved(double bound) {
      monitor.proved(bound, heeded);
    }
  }
}
