package org.equitour.crossovers.rounds;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.equitour.api.search.Representation;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Run;
import org.equitour.api.search.Solution;
import org.equitour.crossovers.multiroute.Interbreeding;

/** The rounds of one population, from its founding until it stalls. */
final class Lineage {
  /** The guide's first softness among founders and among mutants, in lengths of a route. */
  private static final double FOUNDERS_SOFTNESS = 10;

  private static final double MUTANTS_SOFTNESS = 3;

  /** Its last softness, in mean arcs. */
  private static final double LAST_SOFTNESS = 1;

  /** The most that breeding takes of what is left. */
  private static final double BREEDING_SHARE = 0.7;

  /**
   * The leaders that are settled, each for this share of a long anneal, but at least so many sweeps.
   */
  private static final int SETTLED = 2;

  private static final double SETTLE_SHARE = 0.2;
  private static final double SHORTEST_SETTLING = 3;

  private final Representation representation;
  private final Recombination.Settings settings;
  private final Interbreeding interbreeding;
  private final Ranking ranking;
  private final Allowance allowance;

  /** The best plan by the objective, and then the best by the guide. */
  private List<Routes> elders = List.of();

  private int rounds;
  private int stale;

  Lineage(
      Representation representation,
      Recombination.Settings settings,
      Interbreeding interbreeding,
      Ranking ranking,
      Allowance allowance) {
    this.representation = representation;
    this.settings = settings;
    this.interbreeding = interbreeding;
    this.ranking = ranking;
    this.allowance = allowance;
  }

  Routes best(Routes otherwise) {
    return elders.isEmpty() ? otherwise : elders.get(0);
  }

  boolean stalled() {
    return stale >= settings.patience();
  }

  void adopt(Routes elder) {
    elders = List.of(elder);
  }

  /** The start is bred along, as it may be a good plan from an earlier search. */
  void found(Routes start, Run run) {
    adopt(start);
    refound(run);
  }

  void refound(Run run) {
    round(allowance.founders(run), FOUNDERS_SOFTNESS, this::founder, run);
  }

  void mutate(Run run) {
    round(allowance.mutants(run), MUTANTS_SOFTNESS, this::mutant, run);
    rounds++;
  }

  private Routes founder(int index, Run run) {
    Solution solution = representation.create();
    int starts = settings.starts().size();
    settings.starts().get(index % starts).complete(solution, run.random());
    int turn = index / starts % settings.founders().size();
    return settings.founders().get(turn).wander(solution.snapshot(), run);
  }

  /** Parents are drawn with a leaning to the first elders. */
  private Routes mutant(int index, Run run) {
    SplittableRandom random = run.random();
    Routes parent = elders.get(random.nextInt(1 + random.nextInt(elders.size())));
    // The few long anneals get each mutation in turn.
    int turn = (2 * rounds + index) % settings.mutations().size();
    return settings.mutations().get(turn).wander(parent, run);
  }

  private void round(
      List<Allowance.Brood> broods, double softness, Run.Task<Routes> anneal, Run run) {
    if (broods.isEmpty()) {
      return;
    }
    List<Routes> seen = new ArrayList<>(elders);
    for (Allowance.Brood brood : broods) {
      double share = allowance.share(brood.count() * brood.sweeps(), run);
      seen.addAll(run.fork(brood.count(), share, anneal));
    }
    List<int[][]> members = seen.stream().map(Routes::stops).toList();
    double softest = Math.max(LAST_SOFTNESS, softness * allowance.routeStops());
    List<Routes> bred =
        interbreeding.breed(members, softest, LAST_SOFTNESS, run.part(BREEDING_SHARE)).stream()
            .map(ranking::scored)
            .toList();
    List<Routes> leaders = ranking.leaders(bred, LAST_SOFTNESS, settings.elders());
    seen.addAll(bred);
    seen.addAll(settle(leaders, broods.get(0).sweeps(), run));
    Routes best = seen.stream().reduce(Routes::orBetter).orElseThrow();
    boolean gained = elders.isEmpty() || best.score().betterThan(elders.get(0).score());
    stale = gained ? 0 : stale + 1;
    elders = Stream.concat(Stream.of(best), leaders.stream()).toList();
    run.report(best);
  }

  private List<Routes> settle(List<Routes> leaders, double sweeps, Run run) {
    int count = Math.max(SETTLED, run.threads());
    double each = Math.max(SHORTEST_SETTLING, SETTLE_SHARE * sweeps);
    return run.fork(
        count,
        allowance.share(count * each, run),
        (i, part) -> settings.settle().improve(leaders.get(i % leaders.size()), part));
  }
}
