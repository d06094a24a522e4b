package org.equitour.toolkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class IndexHeapTest {
  @Property(tries = 50, seed = "1")
  void agreesWithAMapOfKeys(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    IndexHeap heap = new IndexHeap(30);
    Map<Integer, Double> held = new HashMap<>();
    for (int step = 0; step < 300; step++) {
      if (held.isEmpty() || random.nextInt(3) > 0) {
        int item = random.nextInt(30);
        double key = random.nextInt(20);
        assertThat(heap.offer(item, key)).isEqualTo(key < held.getOrDefault(item, 99.0));
        held.merge(item, key, Math::min);
      } else {
        double least = Collections.min(held.values());
        assertThat(heap.leastKey()).isEqualTo(least);
        assertThat(held.remove(heap.poll())).isEqualTo(least);
      }
      assertThat(heap.size()).isEqualTo(held.size());
    }
  }
}
