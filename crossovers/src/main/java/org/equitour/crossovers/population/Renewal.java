package org.equitour.crossovers.population;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.equitour.api.search.Run;
import org.equitour.toolkit.Shuffle;

/**
 * Keeps a population varied, around any rule of survival. Founders that are clones are drawn again.
 * After so many children without a new best, a random share of the members is rebuilt: this is the
 * partial restart of He and Hao (2023), and the mutation of He, Hao and Wu (2021).
 *
 * @param after the children in a row that give no new best; 0 for never
 * @param sweeps the most iterations for each stop that go into one member
 * @param run that of the {@link Evolution}
 */
public record Renewal(Survival survival, int after, double share, int sweeps, Run run)
    implements Survival {
  /** A small problem may have fewer local optima than a population has members. */
  private static final int REDRAWS = 3;

  @Override
  public boolean gainsOnly() {
    return survival.gainsOnly();
  }

  @Override
  public <M> Selection<M> open(Population<M> population) {
    for (int round = 0; round < REDRAWS; round++) {
      int[] clones =
          IntStream.range(0, population.size()).filter(slot -> isClone(population, slot)).toArray();
      replace(population, clones, (clone, part) -> population.species().found(part));
    }
    return new Watch<>(population);
  }

  private static <M> boolean isClone(Population<M> population, int slot) {
    List<M> members = population.members();
    return IntStream.range(0, slot)
        .filter(other -> !population.better(other, slot) && !population.better(slot, other))
        .anyMatch(other -> population.distance(members.get(slot), members.get(other)) == 0);
  }

  private <M> void replace(Population<M> population, int[] slots, BiFunction<M, Run, M> maker) {
    if (slots.length == 0 || run.over()) {
      return;
    }
    List<M> old = Arrays.stream(slots).mapToObj(population.members()::get).toList();
    double wanted = (double) sweeps * Math.max(1, population.species().stops()) * slots.length;
    List<M> fresh =
        run.fork(
            slots.length,
            Math.min(1, wanted / Math.max(1, run.iterationsLeft())),
            (i, part) -> part.over() ? old.get(i) : maker.apply(old.get(i), part));
    for (int i = 0; i < slots.length; i++) {
      population.members().set(slots[i], fresh.get(i));
    }
  }

  private final class Watch<M> implements Selection<M> {
    private final Population<M> population;
    private Selection<M> selection;

    /** The best member that there has been, even if it was rebuilt since. */
    private M best;

    private int stuck;

    Watch(Population<M> population) {
      this.population = population;
      selection = survival.open(population);
      best = population.best();
    }

    @Override
    public boolean admit(int slot, List<Child<M>> children) {
      boolean joined = selection.admit(slot, children);
      stuck += children.size();
      M front = population.best();
      if (population.species().better(front, best)) {
        best = front;
        stuck = 0;
      }
      if (after == 0 || stuck < after) {
        return joined;
      }
      renew();
      return true;
    }

    private void renew() {
      Species<M> species = population.species();
      // It may be new in this generation, and among those that go.
      species.report(best, run);
      if (selection instanceof BiasedFitness.Pool<M> pool) {
        pool.cutBack();
      }
      int[] order = Shuffle.permutation(population.size(), run.random());
      replace(
          population,
          Arrays.copyOf(order, (int) Math.round(share * order.length)),
          (member, part) ->
              species instanceof Renewable<M> own
                  ? own.rebuild(member, part)
                  : species.found(part));
      selection = survival.open(population);
      stuck = 0;
    }
  }
}
