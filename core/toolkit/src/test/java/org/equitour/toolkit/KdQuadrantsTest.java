package org.equitour.toolkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equitour.api.model.Point;

class KdQuadrantsTest {
  @Property(tries = 60, seed = "1")
  void equalsNestedLoops(@ForAll long seed, @ForAll boolean diagonal) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Point> points = new ArrayList<>();
    for (int i = random.nextInt(150); i >= 0; i--) {
      int x = random.nextInt(30);
      points.add(new Point(x, diagonal ? x : random.nextInt(30)));
    }
    KdQuadrants quadrants = new KdQuadrants(new KdTree(points));
    for (int p = 0; p < points.size(); p++) {
      Point at = points.get(p);
      for (int q = 0; q < 4; q++) {
        int quadrant = q;
        assertThat(
                Arrays.stream(quadrants.nearest(p, q, 3))
                    .mapToObj(points::get)
                    .map(at::squaredDistance)
                    .toList())
            .isEqualTo(
                points.stream()
                    .filter(o -> quadrantOf(at, o) == quadrant)
                    .map(at::squaredDistance)
                    .sorted()
                    .limit(3)
                    .toList());
      }
    }
  }

  private static int quadrantOf(Point at, Point other) {
    double degrees = Math.toDegrees(Math.atan2(other.y() - at.y(), other.x() - at.x()));
    return at.equals(other) ? -1 : (int) ((degrees + 360 + 1e-9) % 360 / 90);
  }
}
