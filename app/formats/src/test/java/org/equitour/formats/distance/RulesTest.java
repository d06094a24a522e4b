package org.equitour.formats.distance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equitour.api.model.DistanceRule;
import org.equitour.api.model.Point;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RulesTest {
  private static Point anywhere(SplittableRandom random) {
    return new Point(random.nextInt(-8900, 8900) / 100.0, random.nextInt(-17_900, 17_900) / 100.0);
  }

  private static double radians(double written) {
    return 3.141592 * ((int) written + 5 * (written % 1) / 3) / 180;
  }

  @Property(tries = 2000, seed = "1")
  void geoEqualsTheLawOfCosinesAndIsMetric(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Point a = anywhere(random);
    Point b = anywhere(random);
    Point via = new Point((a.x() + b.x()) / 2, (a.y() + b.y()) / 2);
    double cosine =
        Math.sin(radians(a.x())) * Math.sin(radians(b.x()))
            + Math.cos(radians(a.x()))
                * Math.cos(radians(b.x()))
                * Math.cos(radians(a.y()) - radians(b.y()));
    Geo geo = new Geo();
    assertThat(geo.between(a, b))
        .isEqualTo(Math.floor(6378.388 * Math.acos(cosine) + 1))
        .isLessThanOrEqualTo(geo.between(a, via) + geo.between(via, b));
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 1, 1.4", "0, 2, 2, 2", "2, 4.35, 0, 4.35", "3, 1, 2, 2.236"})
  void truncates(int decimals, double x, double y, double distance) {
    DistanceRule rule = new TruncatedEuclidean(new TruncatedEuclidean.Settings(decimals));
    assertThat(rule.between(new Point(0, 0), new Point(x, y))).isEqualTo(distance);
    assertThat(rule.label()).isEqualTo("euclidean-truncated:decimals=" + decimals);
  }

  @ParameterizedTest
  @CsvSource({"MANHATTAN, 0.4", "MAXIMUM, 0.4", "XRAY1, 0.004", "XRAY2, 0.005"})
  void roundingMakesADetourShorter(AxisRule rule, double step) {
    Point a = new Point(0, 0);
    Point via = new Point(step, 0);
    Point b = new Point(2 * step, 0);
    assertThat(rule.between(a, via) + rule.between(via, b)).isLessThan(rule.between(a, b));
    assertThat(rule.metric()).isFalse();
  }
}
