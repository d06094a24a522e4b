package org.equitour.neighborhoods.kopt;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The counts and worked examples of Helsgaun (2009). Segment s holds the cities 2s and 2s + 1. */
class MoveTypesTest {
  /** Returns every way to join k segments into a tour, with the fewest flips to it. */
  private static Map<List<Integer>, Integer> fewestFlips(int k) {
    List<Integer> identity = IntStream.range(0, 2 * k).boxed().toList();
    Map<List<Integer>, Integer> flips = new HashMap<>(Map.of(identity, 0));
    for (Deque<List<Integer>> queue = new ArrayDeque<>(List.of(identity)); !queue.isEmpty(); ) {
      List<Integer> from = queue.poll();
      for (int first = 1; first < k; first++) {
        for (int last = first; last < k; last++) {
          int[] order = from.stream().mapToInt(city -> city).toArray();
          IntArrays.reverse(order, 2 * first, 2 * last + 2);
          List<Integer> to = IntArrayList.wrap(order);
          if (flips.putIfAbsent(to, flips.get(from) + 1) == null) {
            queue.add(to);
          }
        }
      }
    }
    return flips;
  }

  /** End e is the city before e, cyclically. */
  private static void describe(List<Integer> order, Exchange move) {
    int ends = order.size();
    for (int end = 0; end < ends; end += 2) {
      move.remove(end, (end + ends - 1) % ends, end);
    }
    move.close(0, ends);
    for (int at = 1; at < ends; at += 2) {
      move.join((order.get(at) + 1) % ends, (order.get((at + 1) % ends) + 1) % ends);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "2, 2, 1, 1",
    "3, 8, 4, 4",
    "4, 48, 25, 20",
    "5, 384, 208, 148",
    "6, 3840, 2121, 1348",
    "7, 46080, 25828, 15104"
  })
  void everyTypeIsFeasibleAndTakesTheFewestFlips(int k, int all, int pure, int sequential) {
    Workshop shop = Rewiring.shop(IntStream.range(0, 2 * k).toArray(), false);
    Exchange move = shop.move;
    int[] counts = new int[4];
    fewestFlips(k)
        .forEach(
            (order, fewest) -> {
              describe(order, move);
              counts[0] += shop.segments.cut(move) == 1 ? 1 : 0;
              int flips = Reversals.of(move, shop.segments).length / 3;
              counts[3] += flips == fewest && flips <= (k == 4 ? 3 : k) ? 0 : 1;
              boolean noneBack =
                  IntStream.range(0, 2 * k).allMatch(e -> move.partner(e) != (e ^ 1));
              int alternation = 1;
              for (int end = move.partner(1); end != 0; end = move.partner(end ^ 1)) {
                alternation++;
              }
              counts[1] += noneBack ? 1 : 0;
              counts[2] += alternation == k ? 1 : 0;
            });
    assertThat(counts).containsExactly(all, pure, sequential, 0);
  }

  /** Returns the cycles of the sequential move whose ends, counted from 1, lie in this order. */
  private static int cycles(int... order) {
    Workshop shop = Rewiring.shop(IntStream.of(order).map(end -> end - 1).toArray(), false);
    for (int end = 0; end < order.length; end += 2) {
      shop.move.remove(end, end, end + 1);
    }
    shop.move.close(0, order.length);
    return shop.segments.cut(shop.move);
  }

  @Test
  void theWorkedExamplesHold() {
    assertThat(cycles(1, 2, 4, 3, 8, 7, 5, 6)).isEqualTo(1);
    assertThat(cycles(1, 2, 3, 4, 9, 10, 7, 8, 5, 6)).isEqualTo(3);
    Workshop shop = Rewiring.shop(IntStream.range(0, 8).toArray(), false);
    // The signed order +1 -4 -2 +3.
    describe(List.of(0, 1, 7, 6, 3, 2, 4, 5), shop.move);
    shop.segments.cut(shop.move);
    assertThat(Reversals.of(shop.move, shop.segments)).hasSize(3 * 3);
  }
}
