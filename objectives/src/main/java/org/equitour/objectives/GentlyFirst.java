package org.equitour.objectives;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.equitour.api.model.Plan;
import org.equitour.api.search.Network;
import org.equitour.api.search.Objective;
import org.equitour.api.search.Prelude;
import org.equitour.api.search.Representation;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Run;
import org.equitour.api.search.Search;
import org.equitour.api.search.Solution;
import org.equitour.objectives.tidy.Tidying;

/**
 * The course under a cap on inequality.
 *
 * <p>A hot search breaks a tight cap all the time, and the penalty then buys detours that it cannot
 * get rid of. So the guide alone leads the search, unless a trial finds no way to keep the cap
 * without detours. A cap that is finer than a fraction of a stop's share would be kept only by
 * chance, mostly while the search is hot; there a looser cap comes first, and its plan is evened
 * out.
 */
final class GentlyFirst extends Tidying {
  /** Up to so many stops the best plan may well have a detour, and the search can find it. */
  static final int FEW_STOPS = 100;

  /** Shares of what is left. */
  private static final double TRIAL_SHARE = 0.15;

  private static final double EVENING_SHARE = 0.25;

  private static final double PRELUDE_SHARE = 0.65;

  /** The tightest cap that a guide can keep, in shares of one stop of a route's work. */
  private static final double FINEST = 0.3;

  private final Inequality cap;
  private final DoubleFunction<String> looser;
  private final double finest;

  /** Takes how the objective is named under another limit. */
  GentlyFirst(Inequality cap, Objective objective, DoubleFunction<String> looser) {
    super(cap.network(), cap.variants(), objective);
    this.cap = cap;
    this.looser = looser;
    finest =
        FINEST * Math.min(1, (double) cap.network().routes() / Math.max(1, cap.network().stops()));
  }

  private boolean applies() {
    Network network = cap.network();
    return cap.binds() && network.stops() > FEW_STOPS && network.travelIsWorkload();
  }

  @Override
  public Optional<Prelude> prelude() {
    // Naming a limit rounds it, and the looser cap must not get a prelude in turn.
    return applies() && cap.limit() < 0.9 * finest ? Optional.of(new Looser()) : Optional.empty();
  }

  @Override
  public Search search(Search configured, Representation representation) {
    return applies() ? (start, run) -> improve(configured, representation, start, run) : configured;
  }

  private Routes improve(Search search, Representation representation, Routes start, Run run) {
    cap.setGentle(true);
    Routes best = rescored(start, representation);
    boolean tried = prelude().isPresent();
    best = tried ? best : search.improve(best, run.part(TRIAL_SHARE));
    if (!best.score().feasible()) {
      best = evenedOut(best, representation, run.part(tried ? 1 - EVENING_SHARE : EVENING_SHARE));
    }
    if (best.score().feasible()) {
      best = search.improve(best, run);
    }
    cap.setGentle(false);
    return best.score().feasible() ? best : search.improve(rescored(best, representation), run);
  }

  private static Routes rescored(Routes routes, Representation representation) {
    Solution solution = representation.create();
    solution.load(routes.stops());
    return solution.snapshot();
  }

  private final class Looser implements Prelude {
    @Override
    public String objective() {
      return looser.apply(finest);
    }

    @Override
    public double share() {
      return PRELUDE_SHARE;
    }

    @Override
    public String sequel(Plan first) {
      return cap.network().problem().objective();
    }
  }
}
