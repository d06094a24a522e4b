package org.equitour.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalDouble;
import org.equitour.api.model.Matrix;
import org.equitour.api.model.Place;
import org.equitour.api.model.Point;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.Roads;
import org.equitour.api.model.Route;
import org.junit.jupiter.api.Test;

class RouteLineTest {
  private static final Matrix COSTS = Matrix.of(new double[][] {{0, 1}, {1, 0}});
  private static final Point DEPOT = new Point(40, 1);
  private static final Point STOP = new Point(41, 2);

  private record OneBend(String label, String credit) implements Roads {
    @Override
    public List<Point> way(int from, int to) {
      return List.of(new Point(from, to));
    }
  }

  private final ProblemBuilder builder = Problem.builder().place("d", 40, 1).place("a", 41, 2);

  private static Route route(String start, String end, String... stops) {
    return new Route(
        "1", start, end, List.of(stops), 0, 0, 0, OptionalDouble.empty(), 0, List.of());
  }

  @Test
  void isStraightWithoutRoadsAndLeavesOutOpenEnds() {
    assertThat(route("d", "d", "a").line(builder.build())).containsExactly(DEPOT, STOP, DEPOT);
    assertThat(route(null, "d", "a").line(builder.build())).containsExactly(STOP, DEPOT);
    assertThat(route("d", "d").line(builder.build())).isEmpty();
  }

  @Test
  void followsTheRoadsUntilOtherDistancesReplaceThem() {
    builder.roads(new OneBend("by car", "nobody"), COSTS, COSTS);
    assertThat(route("d", "d", "a").line(builder.build()))
        .containsExactly(DEPOT, new Point(0, 1), STOP, new Point(1, 0), DEPOT);
    assertThat(builder.distances(COSTS).build().travel().roads()).isEmpty();
  }

  @Test
  void isEmptyWithoutCoordinates() {
    Problem problem =
        Problem.builder().place("d", 40, 1).place(Place.named("a")).distances(COSTS).build();
    assertThat(route("d", "d", "a").line(problem)).isEmpty();
  }
}
