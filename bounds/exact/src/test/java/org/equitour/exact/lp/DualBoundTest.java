package org.equitour.exact.lp;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import org.equitour.api.exact.Program;
import org.equitour.fixtures.SmallPrograms;
import org.junit.jupiter.api.Test;

class DualBoundTest {
  @Test
  void neverExceedsTheExactLagrangianWhateverTheDuals() {
    SplittableRandom random = new SplittableRandom(1);
    for (int seed = 0; seed < 500; seed++) {
      Program program = SmallPrograms.any(seed, seed % 2 == 0 ? 1 : 1_000_000_007);
      Columns columns = new Columns(program.variables());
      List<Constraint> rows = program.rows().stream().map(r -> new Constraint(r, columns)).toList();
      for (Constraint row : rows) {
        double dual = random.nextDouble(-1, 1) * Math.pow(10, random.nextInt(-8, 12));
        row.dual = Double.isFinite(dual > 0 ? row.lower : row.upper) ? dual : 0;
      }
      double bound = new DualBound(columns, rows).value();
      assertThat(new BigDecimal(bound)).isLessThanOrEqualTo(lagrangian(columns, rows));
      assertThat(bound).isLessThanOrEqualTo(SmallPrograms.optimum(program));
    }
  }

  private static BigDecimal lagrangian(Columns columns, List<Constraint> rows) {
    BigDecimal sum = BigDecimal.ZERO;
    for (Constraint row : rows) {
      sum = row.dual == 0 ? sum : sum.add(times(row.dual, row.dual > 0 ? row.lower : row.upper));
    }
    for (int column = 0; column < columns.size(); column++) {
      BigDecimal reduced = new BigDecimal(columns.get(column).cost());
      for (Constraint row : rows) {
        for (int term = 0; term < row.size(); term++) {
          if (row.column(term) == column) {
            reduced = reduced.subtract(times(row.dual, row.coefficient(term)));
          }
        }
      }
      double at = reduced.signum() > 0 ? columns.lower(column) : columns.upper(column);
      sum = sum.add(reduced.multiply(new BigDecimal(at)));
    }
    return sum;
  }

  private static BigDecimal times(double one, double other) {
    return new BigDecimal(one).multiply(new BigDecimal(other));
  }
}
