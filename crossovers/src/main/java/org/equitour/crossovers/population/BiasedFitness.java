package org.equitour.crossovers.population;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.equitour.api.Setting;
import org.equitour.toolkit.Smallest;

/**
 * The pool of Vidal et al. (2012). Every child joins that is no clone. Once the population has
 * grown by so many, it is cut back, one member at a time, by the sum of two ranks: that of cost,
 * and that of the distance to the closest others. The distance counts broken pairs: the edges of
 * one member that the other lacks. The best member always stays.
 */
public final class BiasedFitness implements Survival {
  /** The settings. */
  public record Settings(
      @Setting(value = "20", min = 1, max = 10_000, doc = "The children that join before a cut")
          int growth,
      @Setting(
              value = "4",
              min = 1,
              max = 10_000,
              doc = "So many of the best members stay, however like the others they are")
          int elite,
      @Setting(
              value = "5",
              min = 1,
              max = 10_000,
              doc = "A member's diversity is its distance to so many of the closest")
          int closest) {}

  private final Settings settings;

  /** Creates the rule. */
  @Inject
  public BiasedFitness(Settings settings) {
    this.settings = settings;
  }

  @Override
  public <M> Selection<M> open(Population<M> population) {
    return new Pool<>(population);
  }

  final class Pool<M> implements Selection<M> {
    private final Population<M> population;
    private final int least;

    /** By slot: the member's edges, and its distance to each member. */
    private final List<LongSet> edges = new ArrayList<>();

    private final List<IntArrayList> distances = new ArrayList<>();

    Pool(Population<M> population) {
      this.population = population;
      least = population.size();
      for (M member : population.members()) {
        LongSet own = edgesOf(member);
        enter(own, distancesFrom(own, 0));
      }
    }

    @Override
    public boolean admit(int slot, List<Child<M>> children) {
      boolean joined = false;
      for (Child<M> child : children) {
        M member = child.member().get();
        LongSet own = edgesOf(member);
        IntArrayList row =
            distancesFrom(own, Math.max(0, population.members().indexOf(child.parent())));
        if (IntStream.range(0, row.size())
            .noneMatch(other -> row.getInt(other) == 0 && !beats(member, other))) {
          population.members().add(member);
          enter(own, row);
          joined = true;
        }
        if (population.size() >= least + settings.growth()) {
          cutBack();
        }
      }
      return joined;
    }

    /** Plans of the same edges can differ, if their vehicles do. */
    private boolean beats(M member, int slot) {
      return population.species().better(member, population.members().get(slot));
    }

    /** Returns the population to its first size. */
    void cutBack() {
      while (population.size() > least) {
        int slot = leastFit();
        population.members().remove(slot);
        edges.remove(slot);
        distances.remove(slot);
        distances.forEach(row -> row.removeInt(slot));
      }
    }

    private LongSet edgesOf(M member) {
      return new LongOpenHashSet(population.species().edges(member));
    }

    /** Corrects the distances of a member that is much alike, by the edges in which it differs. */
    private IntArrayList distancesFrom(LongSet own, int alike) {
      IntArrayList row = new IntArrayList();
      if (edges.isEmpty()) {
        return row;
      }
      LongSet base = edges.get(alike);
      long[] gained = only(own, base);
      long[] lost = only(base, own);
      for (int slot = 0; slot < edges.size(); slot++) {
        LongSet other = edges.get(slot);
        int common = Math.max(base.size(), other.size()) - distances.get(alike).getInt(slot);
        common += among(gained, other) - among(lost, other);
        row.add(Math.max(own.size(), other.size()) - common);
      }
      return row;
    }

    private void enter(LongSet own, IntArrayList row) {
      for (int slot = 0; slot < row.size(); slot++) {
        distances.get(slot).add(row.getInt(slot));
      }
      row.add(0);
      distances.add(row);
      edges.add(own);
    }

    private int leastFit() {
      int size = population.size();
      int[] byCost = IntStream.range(0, size).toArray();
      IntArrays.mergeSort(
          byCost, (a, b) -> population.better(a, b) ? -1 : population.better(b, a) ? 1 : 0);
      int[] spread = Arrays.stream(byCost).map(this::spread).toArray();
      int[] bySpread = IntStream.range(0, size).toArray();
      IntArrays.mergeSort(bySpread, (a, b) -> Integer.compare(spread[b], spread[a]));
      double weight = Math.max(0, 1 - (double) settings.elite() / size);
      int worst = 0;
      double highest = -1;
      for (int rank = 0; rank < size; rank++) {
        double fitness = bySpread[rank] + weight * rank;
        if (fitness > highest) {
          highest = fitness;
          worst = byCost[bySpread[rank]];
        }
      }
      return worst;
    }

    /** Returns the sum of a member's distances to the closest others. */
    private int spread(int slot) {
      IntArrayList row = distances.get(slot);
      // One more, as the member is closest to itself.
      Smallest closest = new Smallest(settings.closest() + 1);
      for (int other = 0; other < row.size(); other++) {
        closest.offer(row.getInt(other), row.getInt(other));
      }
      return Arrays.stream(closest.toArray()).sum();
    }
  }

  private static long[] only(LongSet one, LongSet other) {
    LongArrayList only = new LongArrayList();
    one.forEach(
        edge -> {
          if (!other.contains(edge)) {
            only.add(edge);
          }
        });
    return only.toLongArray();
  }

  private static int among(long[] some, LongSet all) {
    int count = 0;
    for (long edge : some) {
      count += all.contains(edge) ? 1 : 0;
    }
    return count;
  }
}
