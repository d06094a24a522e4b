package org.equitour.crossovers.rounds;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import org.equitour.api.search.Representation;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Run;
import org.equitour.api.search.Search;
import org.equitour.api.search.Solution;
import org.equitour.toolkit.Overheard;

/** Anneals the new plans of a round, on all threads. */
final class Nursery {
  /** Where an anneal has ended, and the best routes on its way, which may have met the bound. */
  record Walk(Routes end, Routes best) {}

  private final Representation representation;
  private final Recombination.Settings settings;
  private final Allowance allowance;

  /** Stands in for a founder that comes too late to be built. */
  private final Routes start;

  private int rounds;

  Nursery(
      Representation representation,
      Recombination.Settings settings,
      Allowance allowance,
      Routes start) {
    this.representation = representation;
    this.settings = settings;
    this.allowance = allowance;
    this.start = start;
  }

  List<Walk> founders(List<Allowance.Brood> broods, Run run) {
    return raise(broods, this::founder, run);
  }

  /** Parents are drawn with a leaning to the first elders. */
  List<Walk> mutants(List<Allowance.Brood> broods, List<Routes> elders, Run run) {
    // The few long anneals get each mutation in turn.
    int first = 2 * rounds++;
    return raise(
        broods,
        (index, part) -> {
          SplittableRandom random = part.random();
          Routes parent = elders.get(random.nextInt(1 + random.nextInt(elders.size())));
          List<Search> mutations = settings.mutations();
          return walk(mutations.get((first + index) % mutations.size()), parent, part);
        },
        run);
  }

  private List<Walk> raise(List<Allowance.Brood> broods, Run.Task<Walk> anneal, Run run) {
    List<Walk> walks = new ArrayList<>();
    for (Allowance.Brood brood : broods) {
      double share = allowance.share(brood.count() * brood.sweeps(), run);
      walks.addAll(run.fork(brood.count(), share, anneal));
    }
    return walks;
  }

  private Walk founder(int index, Run run) {
    if (run.over()) {
      return new Walk(start, start);
    }
    Solution solution = representation.create();
    int starts = settings.starts().size();
    settings.starts().get(index % starts).complete(solution, run.random());
    List<Search> founders = settings.founders();
    return walk(founders.get(index / starts % founders.size()), solution.snapshot(), run);
  }

  private static Walk walk(Search search, Routes from, Run run) {
    AtomicReference<Routes> best = new AtomicReference<>(from);
    Run heard =
        new Overheard(
            run,
            routes -> {
              best.accumulateAndGet(routes, Routes::orBetter);
              return true;
            },
            () -> false);
    Routes end = search.wander(from, heard);
    return new Walk(end, end.orBetter(best.getAcquire()));
  }
}
