package org.equitour.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.equitour.api.model.Point;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.StandardRule;
import org.equitour.engine.Equitour;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectionTest {
  private static long[] last(ProblemBuilder builder) {
    Problem problem = builder.build();
    return new Projection(problem).of(problem.places().get(problem.places().size() - 1).point());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1, 1e13})
  void aPlaneOfAnySizeKeepsItsShapeWithYUp(double size) {
    assertThat(last(Problem.builder().place("a", -size, size).place("b", 3 * size, 2 * size)))
        .containsExactly(25_000_000, 100_000_000);
  }

  @Test
  void identicalPointsLieAtTheOrigin() {
    assertThat(last(Problem.builder().place("a", 7, 7).place("b", 7, 7))).containsExactly(0, 0);
  }

  @Test
  void placesAroundTheDateLineStayTogether() {
    ProblemBuilder fiji =
        Problem.builder().distanceRule(StandardRule.HAVERSINE).place("a", -17, 179);
    ProblemBuilder london =
        Problem.builder().distanceRule(StandardRule.HAVERSINE).place("a", 51, 1);

    assertThat(last(fiji.place("b", -16, -179))).containsExactly(-16_000_000, 181_000_000);
    assertThat(last(london.place("b", 52, -1))).containsExactly(52_000_000, -1_000_000);
  }

  @Test
  void tsplibsMinutesBecomeDegrees() {
    Problem problem =
        Problem.builder()
            .distanceRule(Equitour.create().distanceRule("geo"))
            .place("a", 0, 0)
            .build();

    Point degrees = Projection.degrees(problem.travel(), new Point(38.30, -20.45));

    assertThat(degrees.x()).isCloseTo(38.5, within(1e-4));
    assertThat(degrees.y()).isCloseTo(-20.75, within(1e-4));
  }
}
