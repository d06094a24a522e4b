package org.equitour.exact.fair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.equitour.api.exact.Row;
import org.junit.jupiter.api.Test;

class RowsTest {
  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void aTangentTouchesItsConeAndCutsOffNoPointOfIt() {
    for (int trial = 0; trial < 2000; trial++) {
      double p = 1 + random.nextDouble(10);
      double t = random.nextDouble();
      Row tangent = Cones.tangent(p, t, 0, 1, 2, 1000);
      double z = trial % 10 == 0 ? 0 : random.nextDouble(1000);
      double share = trial % 7 == 0 ? 0 : random.nextDouble(1000);
      double workload = Math.pow(share, 1 / p) * Math.pow(z, 1 - 1 / p);
      assertThat(sum(tangent, workload, share, z)).isGreaterThanOrEqualTo(tangent.lower());
      assertThat(sum(tangent, t * z, Math.pow(t, p) * z, z)).isCloseTo(0, within(1e-9));
    }
  }

  private static double sum(Row row, double... point) {
    return IntStream.range(0, row.size())
        .mapToDouble(term -> row.coefficient(term) * point[row.variable(term)])
        .sum();
  }

  @Test
  void theGiniRowIsTheSumOverPairsWhenSortedAndLessOtherwise() {
    for (int trial = 0; trial < 200; trial++) {
      int m = random.nextInt(2, 7);
      double delta = random.nextDouble();
      double[] any = random.doubles(m).toArray();
      double[] falling = Arrays.stream(any).map(w -> -w).sorted().map(w -> -w).toArray();
      double excess = -delta * (m - 1) * Arrays.stream(any).sum();
      for (int i = 0; i < m; i++) {
        for (int j = 0; j < i; j++) {
          excess += Math.abs(any[i] - any[j]);
        }
      }
      double[] row = Goal.giniCoefficients(m, delta);
      assertThat(IntStream.range(0, m).mapToDouble(i -> row[i] * falling[i]).sum())
          .isCloseTo(excess, within(1e-7));
      assertThat(IntStream.range(0, m).mapToDouble(i -> row[i] * any[i]).sum()).isLessThan(excess);
    }
  }
}
