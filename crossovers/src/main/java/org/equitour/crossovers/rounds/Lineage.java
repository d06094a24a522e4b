package org.equitour.crossovers.rounds;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Run;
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

  /** The fewest leaders that are settled. */
  private static final int SETTLED = 2;

  private final Recombination.Settings settings;
  private final Nursery nursery;
  private final Interbreeding interbreeding;
  private final Ranking ranking;
  private final Allowance allowance;

  /** The best plan by the objective, and then the best by the guide. */
  private List<Routes> elders = List.of();

  private int stale;

  Lineage(
      Recombination.Settings settings,
      Nursery nursery,
      Interbreeding interbreeding,
      Ranking ranking,
      Allowance allowance) {
    this.settings = settings;
    this.nursery = nursery;
    this.interbreeding = interbreeding;
    this.ranking = ranking;
    this.allowance = allowance;
  }

  /** Returns the best plan since it last began. */
  Routes best() {
    return elders.get(0);
  }

  boolean stalled() {
    return stale >= settings.patience();
  }

  /** Begins from one plan. */
  void adopt(Routes elder) {
    elders = List.of(elder);
  }

  /** Begins from founders, if they fit the budget; afresh, or else along with the elders. */
  void found(boolean afresh, Run run) {
    List<Allowance.Brood> broods = allowance.founders(run);
    stale = 0;
    if (!broods.isEmpty()) {
      elders = afresh ? List.of() : elders;
      round(nursery.founders(broods, run), FOUNDERS_SOFTNESS, broods, run);
    }
  }

  /** Returns false if too little is left for a round. */
  boolean mutate(Run run) {
    List<Allowance.Brood> broods = allowance.mutants(run);
    if (!broods.isEmpty()) {
      round(nursery.mutants(broods, elders, run), MUTANTS_SOFTNESS, broods, run);
    }
    return !broods.isEmpty();
  }

  private void round(
      List<Nursery.Walk> walks, double softness, List<Allowance.Brood> broods, Run run) {
    List<Routes> seen = new ArrayList<>(elders);
    walks.forEach(walk -> seen.add(walk.best()));
    List<Routes> leaders = List.of();
    if (!run.over()) {
      Stream<Routes> ends = walks.stream().map(Nursery.Walk::end);
      List<Routes> members = Stream.concat(elders.stream(), ends).distinct().toList();
      List<Routes> bred = breed(members, softness, run.part(BREEDING_SHARE));
      leaders = ranking.leaders(bred, LAST_SOFTNESS, settings.elders());
      seen.addAll(bred);
      seen.addAll(settle(leaders, broods.get(0), run));
    }
    Routes best = seen.stream().reduce(Routes::orBetter).orElseThrow();
    stale = elders.isEmpty() || best.score().betterThan(best().score()) ? 0 : stale + 1;
    elders = Stream.concat(Stream.of(best), leaders.stream()).toList();
    run.report(best);
  }

  private List<Routes> breed(List<Routes> members, double softness, Run run) {
    double softest = Math.max(LAST_SOFTNESS, softness * allowance.routeStops());
    List<int[][]> plans = members.stream().map(Routes::stops).toList();
    List<int[][]> bred = interbreeding.breed(plans, softest, LAST_SOFTNESS, run);
    return IntStream.range(0, members.size())
        .mapToObj(i -> ranking.scored(bred.get(i)).orElse(members.get(i)))
        .toList();
  }

  private List<Routes> settle(List<Routes> leaders, Allowance.Brood longest, Run run) {
    int count = Math.max(SETTLED, run.threads());
    return run.fork(
        count,
        allowance.settling(count, longest, run),
        (i, part) -> settings.settle().improve(leaders.get(i % leaders.size()), part));
  }
}
