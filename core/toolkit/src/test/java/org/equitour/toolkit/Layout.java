package org.equitour.toolkit;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.equitour.api.model.Point;

/** Point sets that trouble spatial indexes in different ways. */
enum Layout {
  PLANE,
  SPACE,
  LINE,
  FEW_PLACES,
  ONE_PLACE,
  FAR_CLUSTERS;

  List<Point> points(SplittableRandom random) {
    return IntStream.range(0, 1 + random.nextInt(200)).mapToObj(i -> point(random)).toList();
  }

  Point point(SplittableRandom random) {
    double x = random.nextDouble(100);
    double y = random.nextDouble(100);
    return switch (this) {
      case PLANE -> new Point(x, y);
      case SPACE -> new Point(x, y, random.nextDouble(100));
      case LINE -> new Point(7, Math.floor(y));
      case FEW_PLACES -> new Point(random.nextInt(3), random.nextInt(2));
      case ONE_PLACE -> new Point(1, 2, 3);
      case FAR_CLUSTERS -> new Point(x + 1e5 * random.nextInt(3), y - 1e5 * random.nextInt(2));
    };
  }
}
