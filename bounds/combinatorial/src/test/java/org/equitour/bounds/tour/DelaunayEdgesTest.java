package org.equitour.bounds.tour;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.equitour.api.model.Point;
import org.equitour.api.model.StandardRule;
import org.equitour.api.tour.CandidateEdges;
import org.equitour.api.tour.Cities;
import org.equitour.api.tour.Tsp;
import org.equitour.fixtures.RandomTsps;
import org.equitour.fixtures.WorkRun;
import org.equitour.toolkit.UnionFind;

class DelaunayEdgesTest {
  private static CandidateEdges choose(Tsp tsp, int count) {
    return new DelaunayEdges(new DelaunayEdges.Settings(count)).choose(tsp, new WorkRun(1, 0));
  }

  /**
   * The centres of the circles through a and b lie on a line. Each other point rules out one side
   * of it; the result is the length that is left: above 0 for a sure edge, and 0 for a tie.
   */
  private static double room(List<Point> points, Point a, Point b) {
    double low = -1e18;
    double high = 1e18;
    for (Point c : points) {
      double side = (b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x());
      double power = (c.x() - a.x()) * (c.x() - b.x()) + (c.y() - a.y()) * (c.y() - b.y());
      if (side == 0 && power < 0) {
        return -1;
      }
      high = side > 0 ? Math.min(high, power / side) : high;
      low = side < 0 ? Math.max(low, power / side) : low;
    }
    return high - low;
  }

  /** Narrow grids put many points on lines and circles, and on top of each other. */
  @Property(tries = 100, seed = "1")
  void edgesAreThoseWithAnEmptyCircleAndJoinAllCities(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 40) int size,
      @ForAll @IntRange(max = 12) int widthBits,
      @ForAll @IntRange(max = 12) int heightBits) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Point> points =
        Stream.generate(
                () -> new Point(random.nextInt(1 << widthBits), random.nextInt(1 << heightBits), 0))
            .limit(size)
            .toList();
    int[][] lists = choose(new Tsp(Cities.at(points, StandardRule.EUCLIDEAN)), 100).lists();
    UnionFind parts = new UnionFind(size);
    for (int a = 0; a < size; a++) {
      Point from = points.get(a);
      List<Point> listed = IntStream.of(lists[a]).mapToObj(points::get).toList();
      List<Point> others = points.stream().filter(to -> !to.equals(from)).toList();
      assertThat(others)
          .allMatch(
              to ->
                  listed.contains(to) ? room(points, from, to) >= 0 : room(points, from, to) <= 0);
      for (int b : lists[a]) {
        parts.union(a, b);
      }
    }
    assertThat(IntStream.range(0, size).map(parts::find).distinct()).hasSize(1);
  }

  @Property(tries = 100, seed = "1")
  void anyProblemGetsUsableLists(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 60) int size, @ForAll boolean symmetric) {
    Tsp tsp = RandomTsps.any(seed, size, symmetric);
    CandidateChecks.assertUsable(tsp, choose(tsp, 1 + size % 9));
  }
}
