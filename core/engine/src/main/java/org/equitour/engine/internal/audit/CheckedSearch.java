package org.equitour.engine.internal.audit;

import java.util.List;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Run;
import org.equitour.api.search.Score;
import org.equitour.api.search.Search;
import org.equitour.toolkit.ForwardingRun;

/** Recomputes the routes that a search reports and returns, and checks the bounds it proves. */
final class CheckedSearch implements Search {
  private final Search inner;
  private final String name;
  private final Audit audit;

  CheckedSearch(Search inner, String name, Audit audit) {
    this.inner = inner;
    this.name = name;
    this.audit = audit;
  }

  @Override
  public Routes improve(Routes start, Run run) {
    // Outside the guard, as the start is the caller's work.
    Score before = recomputed(start, "hands another search");
    return audit
        .suspects()
        .guard(
            name,
            () -> {
              Routes result = inner.improve(start, new Reports(run));
              Score after = recomputed(result, "returns");
              if (audit.rules().clearlyBetter(before, after)) {
                throw new Finding("returns routes that are worse than its start")
                    .with("start", before)
                    .with("result", after);
              }
              return result;
            });
  }

  @Override
  public Routes wander(Routes start, Run run) {
    recomputed(start, "hands another search");
    return audit
        .suspects()
        .guard(
            name,
            () -> {
              Routes result = inner.wander(start, new Reports(run));
              recomputed(result, "returns");
              return result;
            });
  }

  private Score recomputed(Routes routes, String verb) {
    Rules rules = audit.rules();
    Recount plan = rules.recount(routes.stops());
    rules.requireComplete(plan);
    Score score = rules.score(plan);
    audit.seen(plan, score);
    if (!rules.same(routes.score(), score)) {
      throw new Finding(verb + " routes with a wrong score").values(routes.score(), score);
    }
    return score;
  }

  /** A wrong report could end a solve early, and would be forgotten by its end. */
  final class Reports extends ForwardingRun {
    /** Who is named for a wrong bound. */
    private final String prover;

    Reports(Run run) {
      this(run, name);
    }

    private Reports(Run run, String prover) {
      super(run instanceof Reports outer ? outer.run : run);
      this.prover = prover;
    }

    @Override
    public Run original() {
      return run.original();
    }

    /** Returns this run for a listener that turns a tour component's bound into the plan's. */
    Run passingOn(String source) {
      return prover.equals(name)
          ? new Reports(run, "%s, or %s in passing it on,".formatted(source, name))
          : this;
    }

    @Override
    public Run part(double share) {
      return new Reports(run.part(share));
    }

    @Override
    public <T> List<T> fork(int tasks, double share, Task<T> task) {
      return run.fork(tasks, share, (index, part) -> task.run(index, new Reports(part)));
    }

    @Override
    public void prove(double bound) {
      audit.proved(bound, prover);
      run.prove(bound);
    }

    @Override
    public void report(Routes routes) {
      recomputed(routes, "reports");
      run.report(routes);
    }
  }
}
