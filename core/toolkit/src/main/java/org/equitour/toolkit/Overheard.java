package org.equitour.toolkit;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Run;

/**
 * A run whose reports go to a listener first, which says whether to pass each on, and which may end
 * early. The listener is called on the reporting thread, so use it within one forked task.
 */
public final class Overheard extends ForwardingRun {
  private final Predicate<Routes> listener;
  private final BooleanSupplier done;

  /** Takes the listener, and what says whether to end early. */
  public Overheard(Run run, Predicate<Routes> listener, BooleanSupplier done) {
    super(run);
    this.listener = listener;
    this.done = done;
  }

  /** Returns a run that passes no report on. */
  public static Run muted(Run run) {
    return new Overheard(run, routes -> false, () -> false);
  }

  @Override
  public void report(Routes routes) {
    if (listener.test(routes)) {
      run.report(routes);
    }
  }

  @Override
  public boolean over() {
    return done.getAsBoolean() || run.over();
  }

  @Override
  public Run part(double share) {
    return new Overheard(run.part(share), listener, done);
  }

  @Override
  public <T> List<T> fork(int tasks, double share, Task<T> task) {
    return run.fork(
        tasks, share, (index, own) -> task.run(index, new Overheard(own, listener, done)));
  }
}
