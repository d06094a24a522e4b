package org.equitour.crossovers.eax;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.SplittableRandom;
import org.equitour.toolkit.Shuffle;
import org.jspecify.annotations.Nullable;

/** Chooses the AB-cycles that make each child of one pair of parents, by one of five rules. */
final class ESets {
  private final Eax.Settings settings;
  private final AbCycles cycles;
  private final Intermediate tour;
  private final Subtours subtours;
  private final SplittableRandom random;

  /** The cycles at random, or for the block rules by falling size. */
  private final int[] order;

  private final IntArrayList chosen = new IntArrayList();
  private @Nullable Contacts contacts;

  ESets(
      Eax.Settings settings,
      AbCycles cycles,
      Intermediate tour,
      Subtours subtours,
      SplittableRandom random) {
    this.settings = settings;
    this.cycles = cycles;
    this.tour = tour;
    this.subtours = subtours;
    this.random = random;
    order = Shuffle.permutation(cycles.count(), random);
    if (settings.rule() == Eax.Rule.BLOCK || settings.rule() == Eax.Rule.BLOCK2) {
      IntArrays.mergeSort(order, (a, b) -> cycles.size(b) - cycles.size(a));
    }
  }

  /**
   * Returns the cycles of a child, in a list that the next call reuses. The intermediate solution
   * may be changed.
   *
   * @param child below the number of cycles
   */
  IntArrayList choose(int child) {
    chosen.clear();
    switch (settings.rule()) {
      case SINGLE -> chosen.add(order[child]);
      case RANDOM -> {
        for (int cycle : order) {
          if (random.nextBoolean()) {
            chosen.add(cycle);
          }
        }
      }
      case MULTIPLE -> {
        for (int i = 0; i < Math.min(settings.cycles(), order.length); i++) {
          IntArrays.swap(order, i, i + random.nextInt(order.length - i));
          chosen.add(order[i]);
        }
      }
      case BLOCK -> block(order[child]);
      case BLOCK2 -> {
        contacts = contacts != null ? contacts : new Contacts(cycles, tour);
        contacts.search(order[child], chosen, random);
      }
    }
    return chosen;
  }

  /** The centre, and the smaller cycles that touch the minor subtours which it leaves alone. */
  private void block(int centre) {
    chosen.add(centre);
    tour.restore();
    tour.apply(cycles, centre);
    subtours.find();
    int major = subtours.largest();
    for (int cycle = 0; cycle < order.length && subtours.count() > 1; cycle++) {
      if (cycles.size(cycle) < cycles.size(centre) && leaves(cycle, major)) {
        chosen.add(cycle);
      }
    }
  }

  private boolean leaves(int cycle, int subtour) {
    for (int i = 0; i < 2 * cycles.size(cycle); i++) {
      if (subtours.at(cycles.vertex(cycle, i)) != subtour) {
        return true;
      }
    }
    return false;
  }
}
