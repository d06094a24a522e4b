package org.equitour.api.tour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equitour.api.model.Point;
import org.equitour.api.model.StandardRule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class TspTest {
  private static final double MISSING = Double.POSITIVE_INFINITY;

  /** Too many for a table. */
  private static final int MANY = 1600;

  private static Cities scattered(int size, double side, StandardRule rule) {
    SplittableRandom random = new SplittableRandom(size);
    List<Point> points =
        Stream.generate(
                () -> new Point(random.nextDouble(-side, side), random.nextDouble(-side, side)))
            .limit(size)
            .toList();
    return Cities.at(points, rule);
  }

  private static int[] inOrder(int size) {
    return IntStream.range(0, size).toArray();
  }

  /** Returns the ends of the edges from each of the first cities to the next. */
  private static int[] chain(int edges) {
    return IntStream.range(0, 2 * edges).map(i -> (i + 1) / 2).toArray();
  }

  /** Compares the arcs from a few cities with their distances, and returns the dearest. */
  private static long assertScaled(Tsp tsp) {
    long dearest = 0;
    for (int from = 0; from < tsp.size(); from += 1 + tsp.size() / 5) {
      long[] expected = new long[tsp.size()];
      long[] costs = new long[tsp.size()];
      for (int to = 0; to < tsp.size(); to++) {
        expected[to] = (long) Math.floor(tsp.cities().distance(from, to) * tsp.scale());
        costs[to] = tsp.cost(from, to);
        dearest = Math.max(dearest, costs[to]);
      }
      assertThat(costs).isEqualTo(expected);
    }
    assertThat(dearest).isLessThanOrEqualTo(tsp.missing() / (tsp.size() + 1));
    return dearest;
  }

  @ParameterizedTest
  @EnumSource(StandardRule.class)
  void costsAreScaledDistancesWhetherComputedOrLookedUp(StandardRule rule) {
    for (int size : new int[] {20, MANY}) {
      Cities cities = scattered(size, 80, rule);
      for (Tsp tsp : List.of(new Tsp(cities), new Tsp(cities.withHub()))) {
        assertThat(assertScaled(tsp)).isBetween(1L << 30, 1L << 40);
        assertThat(tsp.scale()).isEqualTo(Math.scalb(1.0, Math.getExponent(tsp.scale())));
        assertThat(tsp.whole())
            .isEqualTo(rule != StandardRule.EUCLIDEAN && rule != StandardRule.HAVERSINE);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1e-150,EUCLIDEAN",
    "1e-9,EUCLIDEAN",
    "1e15,EUCLIDEAN",
    "1e15,EUCLIDEAN_ROUNDED",
    "1e15,ATT"
  })
  void tinyAndHugeCoordinatesKeepTheirResolution(double side, StandardRule rule) {
    assertThat(assertScaled(new Tsp(scattered(30, side, rule)))).isBetween(1L << 30, 1L << 40);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, Double.MIN_VALUE, 1e-300, 1e300, Double.MAX_VALUE})
  void anyFiniteDistanceIsUsable(double distance) {
    Tsp tsp = new Tsp(Cities.of(5, false, (from, to) -> distance));
    assertScaled(tsp);
    assertThat(tsp.length(inOrder(5))).isBetween(0L, tsp.missing() - 1);
  }

  @Test
  void pointsThatRoundToTheFirstMayLieApart() {
    List<Point> points = List.of(new Point(0, 0), new Point(0.49, 0), new Point(-0.49, 0));
    Tsp tsp = new Tsp(Cities.at(points, StandardRule.EUCLIDEAN_ROUNDED));
    assertThat(tsp.length(inOrder(3)) / tsp.scale()).isEqualTo(1);
    assertThat(tsp.length(inOrder(3))).isLessThan(tsp.missing());
  }

  @Test
  void wholeDistancesAddUpExactly() {
    Cities cities = scattered(20_000, 1e7, StandardRule.EUCLIDEAN_ROUNDED);
    Tsp tsp = new Tsp(cities, chain(1000));
    long sum =
        IntStream.range(0, 20_000)
            .mapToLong(i -> (long) cities.distance(i, (i + 1) % 20_000))
            .sum();
    assertThat(tsp.length(inOrder(20_000))).isEqualTo(sum * (long) tsp.scale()).isPositive();
    assertThat(new Tsp(Cities.of(4, true, (a, b) -> a + b)).whole()).isTrue();
    assertThat(new Tsp(Cities.of(4, false, (a, b) -> a == 3 ? 0.5 : 1)).whole()).isFalse();
  }

  @Test
  void theWorstToursDoNotOverflow() {
    int size = 200_000;
    Cities points = Cities.at(Collections.nCopies(size, new Point(1, 1)), StandardRule.EUCLIDEAN);
    assertFits(new Tsp(points, chain(size - 1)), size - 1);
    assertFits(new Tsp(Cities.of(MANY, true, (a, b) -> a + b == 1 ? 1 : MISSING)), 0);
    assertFits(new Tsp(Cities.of(MANY, false, (a, b) -> MISSING), chain(MANY - 1)), MANY - 1);
  }

  /** Takes the even cities and then the odd ones, which misses every edge of a chain. */
  private static void assertFits(Tsp tsp, int fixed) {
    int size = tsp.size();
    int[] tour = IntStream.range(0, size).map(i -> 2 * i % size + 2 * i / size).toArray();
    long bonus = fixed == 0 ? 0 : tsp.cost(0, 2) - tsp.cost(0, 1);
    BigInteger exact = BigInteger.valueOf(bonus).multiply(BigInteger.valueOf(fixed));
    for (int i = 0; i < size; i++) {
      exact = exact.add(BigInteger.valueOf(tsp.cost(tour[i], tour[(i + 1) % size])));
    }
    assertThat(exact.bitLength()).isLessThan(63);
    assertThat(tsp.length(tour)).isEqualTo(exact.longValue()).isGreaterThan(tsp.missing());
  }

  @Test
  void aTourIsValidJustIfItsLengthIsBelowAMissingArc() {
    Cities cities = Cities.of(4, false, (a, b) -> a == 3 && b == 2 ? MISSING : 1000);
    Tsp tsp = new Tsp(cities, 0, 1);
    assertThat(tsp.length(new int[] {2, 3, 0, 1}) / tsp.scale()).isEqualTo(4000);
    assertThat(tsp.length(new int[] {2, 3, 0, 1})).isLessThan(tsp.missing());
    long withHole = tsp.length(new int[] {0, 1, 3, 2});
    assertThat(withHole).isGreaterThanOrEqualTo(tsp.missing());
    assertThat(tsp.length(new int[] {1, 0, 2, 3})).isGreaterThan(4 * withHole);
  }

  @Test
  void theSmallestToursHaveTheirTrueLengths() {
    assertThat(new Tsp(Cities.of(1, true, (a, b) -> 7)).length(inOrder(1))).isZero();
    for (boolean symmetric : new boolean[] {true, false}) {
      Tsp pair = new Tsp(Cities.of(2, symmetric, (a, b) -> 7), 0, 1);
      assertThat(pair.length(inOrder(2)) / pair.scale()).isEqualTo(14);
      Tsp apart = new Tsp(Cities.of(2, symmetric, (a, b) -> MISSING), 0, 1);
      assertThat(apart.length(inOrder(2))).isGreaterThanOrEqualTo(apart.missing());
    }
  }

  @Test
  void fixedEdgesHaveADirectionOnlyAmongAsymmetricCities() {
    Cities both = Cities.of(4, true, (a, b) -> 1);
    Cities oneWay = Cities.of(4, false, (a, b) -> 1);
    assertThat(new Tsp(both, 0, 1).fixed(1, 0)).isTrue();
    Tsp directed = new Tsp(oneWay, 0, 1, 1, 2);
    assertThat(directed.fixed(1, 0)).isFalse();
    assertThat(List.of(directed.partner(1, 0), directed.partner(1, 1), directed.partner(0, 1)))
        .containsExactly(2, 0, Tsp.NONE);
    assertThatIllegalArgumentException().isThrownBy(() -> new Tsp(both, 0, 1, 0, 2, 0, 3));
    assertThatIllegalArgumentException().isThrownBy(() -> new Tsp(both, 0, 1, 1, 0));
    assertThatIllegalArgumentException().isThrownBy(() -> new Tsp(both, 2, 2));
    assertThatIllegalArgumentException().isThrownBy(() -> new Tsp(oneWay, 0, 1, 0, 2));
    assertThatIllegalArgumentException().isThrownBy(() -> new Tsp(oneWay, 0, 2, 1, 2));
  }
}
