package org.equitour.toolkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SmallestTest {
  @Property(tries = 100, seed = "1")
  void keepsTheHeadOfAStableSort(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int[] keys = random.ints(random.nextInt(30), 0, 10).toArray();
    int capacity = 1 + random.nextInt(10);
    Smallest smallest = new Smallest(capacity);
    for (int item = 0; item < keys.length; item++) {
      smallest.offer(item, keys[item]);
    }
    int[] expected =
        IntStream.range(0, keys.length)
            .boxed()
            .sorted(Comparator.comparingInt(item -> keys[item]))
            .limit(capacity)
            .mapToInt(item -> item)
            .toArray();
    assertThat(smallest.toArray()).isEqualTo(expected);
    assertThat(smallest.limit())
        .isEqualTo(
            keys.length < capacity ? Double.POSITIVE_INFINITY : keys[expected[capacity - 1]]);
  }
}
