package org.equitour.toolkit;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Random orders from a {@link SplittableRandom}, which the libraries' shuffles do not take. */
public final class Shuffle {
  private Shuffle() {}

  /** Shuffles the first {@code count} items in place. */
  public static void first(int[] items, int count, SplittableRandom random) {
    for (int i = count - 1; i > 0; i--) {
      IntArrays.swap(items, i, random.nextInt(i + 1));
    }
  }

  /** Returns 0 to {@code count} - 1 in a random order. */
  public static int[] permutation(int count, SplittableRandom random) {
    int[] items = new int[count];
    Arrays.setAll(items, i -> i);
    first(items, count, random);
    return items;
  }
}
