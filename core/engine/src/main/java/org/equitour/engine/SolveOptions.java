package org.equitour.engine;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.equitour.api.InputException;
import org.equitour.api.model.Assignment;
import org.equitour.engine.internal.replan.Replanning;
import org.equitour.engine.internal.run.Limits;
import org.jspecify.annotations.Nullable;

/**
 * How long to solve, and with what. Immutable: each method returns a changed copy.
 *
 * <p>With both a time limit and iterations, the first to run out ends the solve. With neither, the
 * work is scaled to the problem and capped at a minute.
 */
public final class SolveOptions {
  private static final int MAX_THREADS = 1024;
  private static final Duration MAX_TIME = Duration.ofDays(365);
  private static final Duration DEFAULT_CAP = Duration.ofSeconds(60);

  private @Nullable Duration timeLimit;
  private @Nullable Instant countFrom;
  private long iterations = Limits.NONE;
  private int threads = Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());
  private long seed = 1;
  private double gap;
  private boolean check;
  private boolean exact;
  private boolean fewestVehicles;
  private Replanning replanning = Replanning.NONE;
  private SolverConfig config = SolverConfig.defaults();
  private Consumer<Progress> listener = progress -> {};

  private SolveOptions() {}

  /** Returns the default solver on all cores, with seed 1. */
  public static SolveOptions defaults() {
    return new SolveOptions();
  }

  private SolveOptions copy() {
    SolveOptions copy = new SolveOptions();
    copy.timeLimit = timeLimit;
    copy.countFrom = countFrom;
    copy.iterations = iterations;
    copy.threads = threads;
    copy.seed = seed;
    copy.gap = gap;
    copy.check = check;
    copy.exact = exact;
    copy.fewestVehicles = fewestVehicles;
    copy.replanning = replanning;
    copy.config = config;
    copy.listener = listener;
    return copy;
  }

  /** Limits the wall-clock time. Even a limit of 0 gives a first plan. */
  public SolveOptions timeLimit(Duration limit) {
    if (limit.isNegative() || limit.compareTo(MAX_TIME) > 0) {
      throw new InputException("the time limit is out of range; give from 0 to a year");
    }
    SolveOptions copy = copy();
    copy.timeLimit = limit;
    return copy;
  }

  /** Counts the time limit and the reported seconds from an earlier instant than the call. */
  public SolveOptions countFrom(Instant start) {
    SolveOptions copy = copy();
    copy.countFrom = start;
    return copy;
  }

  /** Limits the work, over all threads. The same seed and threads then give the same routes. */
  public SolveOptions iterations(long count) {
    if (count < 0) {
      throw new InputException("there are " + count + " iterations; give 0 or more");
    }
    SolveOptions copy = copy();
    copy.iterations = Math.min(count, Limits.NONE - 1);
    return copy;
  }

  /** Sets how many threads search. */
  public SolveOptions threads(int count) {
    if (count < 1 || count > MAX_THREADS) {
      throw new InputException("there are " + count + " threads; give from 1 to " + MAX_THREADS);
    }
    SolveOptions copy = copy();
    copy.threads = count;
    return copy;
  }

  int threads() {
    return threads;
  }

  /** Seeds the random numbers. */
  public SolveOptions seed(long value) {
    SolveOptions copy = copy();
    copy.seed = value;
    return copy;
  }

  long seed() {
    return seed;
  }

  /** Ends the search once (value - bound) / value is at most this share, such as 0.02. */
  public SolveOptions gap(double share) {
    if (!(share >= 0 && share < 1)) {
      throw new InputException("the gap is " + share + "; give from 0 to below 1, which is 100%");
    }
    SolveOptions copy = copy();
    copy.gap = share;
    return copy;
  }

  double gap() {
    return gap;
  }

  /**
   * Goes on from a short search to a proof of optimality, within the limits, or within a minute if
   * there are none. Unless the configuration names a model, the one that suits best is chosen; if
   * none does, the solve is refused. The built-in models are in {@code equitour-bounds-exact}.
   */
  public SolveOptions exact(boolean wanted) {
    SolveOptions copy = copy();
    copy.exact = wanted;
    return copy;
  }

  boolean exact() {
    return exact;
  }

  /**
   * Recomputes every move, child, score and bound. The first that is wrong ends the solve with an
   * {@link IllegalStateException} that names the component. Far slower, but under a work budget the
   * routes are the same.
   */
  public SolveOptions check(boolean on) {
    SolveOptions copy = copy();
    copy.check = on;
    return copy;
  }

  boolean check() {
    return check;
  }

  /**
   * Starts from an earlier plan, which messages call by the name. New stops are inserted, and those
   * that are gone are dropped, with warnings. If it is still valid, the result is no worse.
   */
  public SolveOptions startFrom(String name, List<Assignment> routes) {
    SolveOptions copy = copy();
    copy.replanning = new Replanning(name, routes, replanning.locks());
    return copy;
  }

  /** Keeps a vehicle's route as it is in the plan to {@linkplain #startFrom start from}. */
  public SolveOptions lock(String vehicle) {
    return lock(vehicle, Replanning.WHOLE);
  }

  /** Keeps the first stops of a vehicle's route, and plans on from there. */
  public SolveOptions lock(String vehicle, int firstStops) {
    Map<String, Integer> locks = new HashMap<>(replanning.locks());
    if (firstStops < 1 || locks.put(vehicle, firstStops) != null) {
      throw new InputException(
          "route '%s' is locked twice, or for no stops; lock it once, whole or for 1 or more stops"
              .formatted(vehicle));
    }
    SolveOptions copy = copy();
    copy.replanning = new Replanning(replanning.name(), replanning.routes(), locks);
    return copy;
  }

  Replanning replanning() {
    return replanning;
  }

  /**
   * Uses as few of the fleet's vehicles as a search finds to be enough, and then pursues the
   * objective. The vehicles must be alike, and free to stay idle. The plan has routes only for
   * those used, and its bound holds for that many.
   */
  public SolveOptions fewestVehicles(boolean wanted) {
    SolveOptions copy = copy();
    copy.fewestVehicles = wanted;
    return copy;
  }

  boolean fewestVehicles() {
    return fewestVehicles;
  }

  /** Chooses the solver. */
  public SolveOptions config(SolverConfig solver) {
    SolveOptions copy = copy();
    copy.config = solver;
    return copy;
  }

  SolverConfig config() {
    return config;
  }

  /**
   * Adds a listener. It hears of each better value, and of progress about ten times a second. It is
   * called on the solver's threads, one call at a time, so it should be quick.
   */
  public SolveOptions listener(Consumer<Progress> added) {
    SolveOptions copy = copy();
    copy.listener = listener.andThen(added);
    return copy;
  }

  Consumer<Progress> listener() {
    return listener;
  }

  /** Returns the time that has been used before the solve begins. */
  Duration headStart() {
    Duration used = countFrom == null ? Duration.ZERO : Duration.between(countFrom, Instant.now());
    return used.isNegative() ? Duration.ZERO : Collections.min(List.of(used, MAX_TIME));
  }

  /** Returns the limits in force for a problem of so many stops, that is solved so many times. */
  Limits limits(int stops, int solves) {
    if (timeLimit == null && iterations == Limits.NONE) {
      return new Limits(DEFAULT_CAP.toNanos(), solves * defaultIterations(stops));
    }
    return new Limits(timeLimit == null ? Limits.NONE : timeLimit.toNanos(), iterations);
  }

  /** Returns the options of a proof, whose work cannot be told from the problem's size. */
  SolveOptions forProof() {
    return timeLimit == null && iterations == Limits.NONE ? timeLimit(DEFAULT_CAP) : this;
  }

  private static long defaultIterations(int stops) {
    return Math.max(10_000, 5L * stops * stops);
  }
}
