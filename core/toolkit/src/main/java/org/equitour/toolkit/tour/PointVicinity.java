package org.equitour.toolkit.tour;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.equitour.api.model.Point;
import org.equitour.api.tour.Cities;
import org.equitour.toolkit.KdQuadrants;
import org.equitour.toolkit.KdTree;

/** The vicinity of cities with coordinates, from a k-d tree. A hub is nearest to all of them. */
final class PointVicinity extends Vicinity {
  private final KdTree tree;
  private final KdQuadrants quadrants;
  private final int located;
  private final boolean hub;

  PointVicinity(List<Point> points, int size, Cities.Distances distances) {
    super(distances);
    tree = new KdTree(points);
    quadrants = new KdQuadrants(tree);
    located = points.size();
    hub = size > located;
  }

  @Override
  int[] nearest(int city, int count) {
    if (city >= located) {
      int some = Math.min(count, located);
      return IntStream.range(0, some).map(i -> (int) ((long) i * located / some)).toArray();
    }
    int[] nearest = tree.nearest(city, count);
    return hub
        ? IntStream.concat(IntStream.of(located), IntStream.of(nearest)).limit(count).toArray()
        : nearest;
  }

  @Override
  void surrounding(int city, int each, IntArrayList out) {
    for (int quadrant = 0; quadrant < 4 && city < located; quadrant++) {
      out.addElements(out.size(), quadrants.nearest(city, quadrant, each));
    }
    if (hub && city < located) {
      out.add(located);
    }
  }
}
