package org.equitour.toolkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class UnionFindTest {
  @Property(tries = 50, seed = "1")
  void agreesWithRelabelling(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int[] label = IntStream.range(0, 40).toArray();
    UnionFind sets = new UnionFind(40);
    for (int step = 0; step < 80; step++) {
      int a = random.nextInt(40);
      int b = random.nextInt(40);
      int kept = label[a];
      int dropped = label[b];
      assertThat(sets.find(a) == sets.find(b)).isEqualTo(kept == dropped);
      assertThat(sets.union(a, b)).isEqualTo(kept != dropped);
      Arrays.setAll(label, item -> label[item] == dropped ? kept : label[item]);
    }
  }
}
