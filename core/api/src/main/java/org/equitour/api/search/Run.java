package org.equitour.api.search;

import java.util.List;
import java.util.SplittableRandom;

/**
 * One thread's share of a solve: its budget of time or work, its random numbers, and the way to
 * report progress. Under a work budget nothing here depends on timing, so runs repeat exactly.
 */
public interface Run {
  /** Returns this run's own random numbers. */
  SplittableRandom random();

  /** Returns how many tasks {@link #fork} runs at once; 1 inside a forked task. */
  int threads();

  /**
   * Counts work against this budget and those that it is part of. An iteration is a few
   * microseconds of work, such as a scan of each neighborhood around one stop.
   */
  void spend(long iterations);

  /**
   * Returns whether to stop: the budget is spent, the solve was cancelled, or reported routes are
   * good enough. Reads the clock, so ask once in dozens of iterations.
   */
  boolean over();

  /** Returns the share of this budget that is spent, from 0 to 1. */
  double progress();

  /** Returns the iterations left over all threads. For a time limit this is a rough estimate. */
  long iterationsLeft();

  /** Returns a run for a share of what is left of this one, to use before going on with this. */
  Run part(double share);

  /**
   * Runs tasks on all threads, within a share of what is left, and waits for them. The tasks get
   * equal budgets and random numbers of their own. Every task is called, even if its run is over.
   *
   * @return the results, in the order of the tasks
   */
  <T> List<T> fork(int tasks, double share, Task<T> task);

  /** Shows routes to listeners, and ends the run if they meet the bound or the wanted gap. */
  void report(Routes routes);

  /**
   * Raises the solve's lower bound to a value of the objective that no plan can beat. Call it
   * outside forked tasks, or a work budget may not repeat.
   */
  default void prove(double bound) {}

  /**
   * Returns the run that the calling search has passed, for which this may stand in when a run is
   * checked. A search that knows its type may ask it more, but must report here.
   */
  default Run original() {
    return this;
  }

  /** Work for {@link #fork}. */
  interface Task<T> {
    /** Does the task with this number, from 0. */
    T run(int index, Run run);
  }
}
