package org.equitour.toolkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ShuffleTest {
  @Test
  void everyOrderIsAboutEquallyLikely() {
    SplittableRandom random = new SplittableRandom(1);
    Map<String, Integer> counts = new HashMap<>();
    for (int draw = 0; draw < 6000; draw++) {
      counts.merge(Arrays.toString(Shuffle.permutation(3, random)), 1, Integer::sum);
    }
    assertThat(counts.values()).hasSize(6).allMatch(count -> count > 900 && count < 1100);
  }

  @Test
  void leavesTheItemsBeyondTheCount() {
    int[] items = {0, 1, 2, 3, 4, 5, 6, 7};
    Shuffle.first(items, 6, new SplittableRandom(1));
    assertThat(items).endsWith(6, 7).containsExactlyInAnyOrder(0, 1, 2, 3, 4, 5, 6, 7);
  }
}
