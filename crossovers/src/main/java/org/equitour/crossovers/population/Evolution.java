package org.equitour.crossovers.population;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.equitour.api.search.Run;

/**
 * The loop of every population search: found a population, breed it through its stages, merge it
 * with earlier ones, and begin again. Members and children are made on all threads, and admitted in
 * a fixed order, so runs repeat. An instance serves one call of a search.
 */
public final class Evolution<M> {
  /** So many of the latest populations are merged. */
  private static final int MERGED_RUNS = 10;

  private final Species<M> species;
  private final Scheme scheme;
  private final Run run;
  private final M start;
  private M best;

  /** Takes a start, which joins the first population. */
  public Evolution(Species<M> species, Scheme scheme, M start, Run run) {
    this.species = species;
    this.scheme = scheme;
    this.run = run;
    this.start = start;
    best = start;
  }

  /** Returns the best member seen, or the start if none is better. */
  public M evolve() {
    Deque<List<M>> heirs = new ArrayDeque<>();
    for (int done = 0; (scheme.runs() == 0 || done < scheme.runs()) && !run.over(); done++) {
      Pace pace = new Pace(run, scheme.fitBudget());
      Population<M> population = found(done == 0, pace);
      for (int stage = 0; stage < species.stages(); stage++) {
        breed(population, stage, pace);
      }
      if (scheme.merge() > 0 && !run.over()) {
        heirs.add(population.bestDistinct(scheme.merge()));
        merge(heirs);
      }
    }
    return best;
  }

  /** Founds members in batches that double, so that a short budget gives few but finished ones. */
  private Population<M> found(boolean first, Pace pace) {
    int slots = scheme.structure().slots(scheme.agents());
    List<M> members = new ArrayList<>();
    for (int batch = 2; batch > 0 && (members.isEmpty() || !run.over()); ) {
      int from = members.size();
      members.addAll(fork(batch, (i, part) -> founder(from + i, first, members, part)));
      Population<M> founders = new Population<>(species, members);
      offer(founders.best());
      batch = Math.min(pace.size(founders, slots), 2 * members.size()) - members.size();
    }
    return new Population<>(species, members);
  }

  private M founder(int slot, boolean first, List<M> members, Run part) {
    if (part.over()) {
      return start;
    }
    part.spend(1);
    int elder = scheme.structure().elder(slot);
    if (elder == Structure.NO_ELDER) {
      return first && slot == 0 ? species.adopt(start, part) : species.found(part);
    }
    int rank = 0;
    for (int earlier = elder + 1; earlier < slot; earlier++) {
      rank += scheme.structure().elder(earlier) == elder ? 1 : 0;
    }
    return species.foundBelow(members.get(elder), rank, part);
  }

  /** The last stage again, on the best of several runs (Nagata and Kobayashi 2013, supplement). */
  private void merge(Deque<List<M>> heirs) {
    if (heirs.size() > MERGED_RUNS) {
      heirs.removeFirst();
    }
    if (heirs.size() > 1) {
      List<M> all = new ArrayList<>(List.of(best));
      heirs.forEach(all::addAll);
      List<M> distinct = new Population<>(species, all).bestDistinct(all.size());
      breed(new Population<>(species, distinct), species.stages() - 1, new Pace(run, false));
    }
  }

  private void breed(Population<M> population, int stage, Pace pace) {
    List<Predicate<Stopping.Progress>> ends =
        scheme.stopping().stream().map(Stopping::open).toList();
    Survival.Selection<M> selection = null;
    M leader = population.best();
    for (int age = 0, stuck = 0, unchanged = 0; population.size() > 1 && !run.over(); age++) {
      Stopping.Progress progress = new Stopping.Progress(population, age, stuck, unchanged);
      if (ends.stream().anyMatch(end -> end.test(progress))) {
        return;
      }
      if (pace.cull(population) || selection == null) {
        selection = scheme.survival().open(population);
      }
      unchanged = generation(population, stage, selection) ? 0 : unchanged + 1;
      M front = population.best();
      stuck++;
      if (species.better(front, leader)) {
        leader = front;
        stuck = 0;
        offer(front);
      }
    }
  }

  /** Returns whether any child has joined. */
  private boolean generation(Population<M> population, int stage, Survival.Selection<M> selection) {
    scheme.structure().arrange(population);
    List<M> members = population.members();
    List<Mating.Pair> pairs =
        scheme.mating().pairs(scheme.structure().groups(members.size()), run.random());
    boolean gainsOnly = scheme.survival().gainsOnly();
    List<List<Child<M>>> broods =
        fork(
            pairs.size(),
            (i, part) -> {
              M first = members.get(pairs.get(i).first().memory());
              M second = members.get(pairs.get(i).second().current());
              return part.over() ? List.of() : species.breed(stage, first, second, gainsOnly, part);
            });
    run.spend(1);
    boolean joined = false;
    for (int i = 0; i < pairs.size(); i++) {
      joined |= selection.admit(pairs.get(i).first().current(), broods.get(i));
    }
    return joined;
  }

  private <T> List<T> fork(int tasks, Run.Task<T> task) {
    double wanted = (double) scheme.sweeps() * Math.max(1, species.stops()) * tasks;
    return run.fork(tasks, Math.min(1, wanted / Math.max(1, run.iterationsLeft())), task);
  }

  private void offer(M member) {
    if (species.better(member, best)) {
      best = member;
      species.report(best, run);
    }
  }
}
