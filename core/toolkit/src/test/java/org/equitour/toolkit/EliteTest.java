package org.equitour.toolkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Score;
import org.junit.jupiter.api.Test;

class EliteTest {
  @Test
  void keepsTheBestDistinctScoresInOrder() {
    Elite elite = new Elite(3);
    List<Boolean> admitted =
        Stream.of(5.0, 3.0, 5.0 + 1e-13, 9.0, 10.0, 4.0)
            .map(value -> elite.offer(new Routes(new int[0][], new Score(0, value))))
            .toList();
    assertThat(admitted).containsExactly(true, true, false, true, false, true);
    assertThat(
            IntStream.range(0, elite.size())
                .mapToDouble(rank -> elite.get(rank).score().value())
                .toArray())
        .containsExactly(3, 4, 5);
  }
}
