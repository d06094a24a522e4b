package org.equitour.neighborhoods.candidates;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.stream.IntStream;
import org.equitour.api.search.Network;
import org.equitour.toolkit.KdQuadrants;
import org.equitour.toolkit.KdTree;

/** The vicinity of stops with coordinates, from a k-d tree. */
final class PointVicinity implements Vicinity {
  private final KdTree tree;
  private final KdQuadrants quadrants;

  PointVicinity(Network network) {
    tree = new KdTree(IntStream.range(0, network.stops()).mapToObj(network::point).toList());
    quadrants = new KdQuadrants(tree);
  }

  @Override
  public int[] nearest(int stop, int count) {
    return tree.nearest(stop, count);
  }

  @Override
  public void surrounding(int stop, int each, IntArrayList out) {
    for (int quadrant = 0; quadrant < 4; quadrant++) {
      out.addElements(out.size(), quadrants.nearest(stop, quadrant, each));
    }
  }
}
