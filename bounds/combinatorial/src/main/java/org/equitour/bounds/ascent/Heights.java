package org.equitour.bounds.ascent;

import java.util.Arrays;
import java.util.List;
import org.equitour.toolkit.Smallest;

/**
 * A height for each node, with the terminals at 0. A route climbs to its highest node and comes
 * down again. So each edge can be discounted by the difference in height of its ends, if each route
 * is charged twice the lowest height of a {@link Ring} that it must enter.
 *
 * <p>These are the multipliers of all cuts between the terminals and a ring at once: the nodes
 * above any height are such a cut. An edge is a flow uphill, and a node rises while more flows out
 * of it than into it.
 */
final class Heights {
  /** Whole bands of nodes tilt as well, since single nodes would take too long to build a slope. */
  private static final int BANDS = 32;

  /** The first step of a node as a share of its reach, and of a band as a share of its width. */
  private static final double NODE_STEP = 0.2;

  private static final double BAND_STEP = 0.006;

  /** The last step, as a share of the first. */
  private static final double LAST_STEP = 0.003;

  /** The share of the present imbalance in its moving average. */
  private static final double FRESH = 0.1;

  /** The present heights. */
  final double[] of;

  /** The nodes from far to near. */
  private final int[] order;

  /** Each node's distance from the nearest one, in bands. */
  private final double[] level;

  private final Strides ofNodes;
  private final Strides ofBands;

  /** What flows out of each node and is charged at it, less what flows into it. */
  private final int[] imbalance;

  /** Takes each node's mean distance from the terminals, and the length of its usual edges. */
  Heights(int[] order, double[] radius, double[] reach) {
    int nodes = order.length;
    this.order = order;
    of = new double[nodes];
    imbalance = new int[nodes];
    double inner = radius[order[nodes - 1]];
    double width = (radius[order[0]] - inner) / BANDS;
    level =
        Arrays.stream(radius)
            .map(r -> width > 0 ? Math.min(BANDS, (r - inner) / width) : 0)
            .toArray();
    ofNodes = new Strides(Arrays.stream(reach).map(r -> NODE_STEP * r).toArray());
    double[] bandReach = new double[BANDS + 1];
    Arrays.fill(bandReach, BAND_STEP * width);
    ofBands = new Strides(bandReach);
  }

  /**
   * Returns the least that the routes climb and descend. Their peaks are different nodes, so each
   * ring's further routes get its lowest nodes that are still free.
   */
  double climb(double[] heights, List<Ring> rings) {
    Arrays.fill(imbalance, 0);
    Smallest lowest = new Smallest(rings.get(rings.size() - 1).routes());
    double climb = 0;
    int seen = 0;
    int routes = 0;
    for (Ring ring : rings) {
      for (int at = ring.size() - 1; at >= seen; at--) {
        if (heights[order[at]] < lowest.limit()) {
          lowest.offer(order[at], heights[order[at]]);
        }
      }
      seen = ring.size();
      for (int rank = 0; routes < ring.routes(); rank++) {
        int peak = lowest.item(rank);
        if (imbalance[peak] == 0) {
          imbalance[peak] = 2;
          climb += 2 * heights[peak];
          routes++;
        }
      }
    }
    return climb;
  }

  /**
   * Takes a step, after a {@link #climb} of the present heights.
   *
   * @param cut the tree's edges that the structure left out, in rising order
   * @param excess each node's degree less 2, with its edges to the terminals
   * @param done the share of the schedule that is done
   */
  void move(Forest tree, int[] cut, int[] excess, double done) {
    // All edges count as flowing in, as those from the terminals do, unless they lead no lower.
    for (int node = 0; node < of.length; node++) {
      imbalance[node] -= 2 + excess[node];
    }
    for (int edge = 0, next = 0; edge < tree.edges(); edge++) {
      if (next < cut.length && cut[next] == edge) {
        next++;
      } else {
        int uphill = (int) Math.signum(of[tree.second(edge)] - of[tree.first(edge)]);
        imbalance[tree.first(edge)] += 1 + uphill;
        imbalance[tree.second(edge)] += 1 - uphill;
      }
    }
    double length = StrictMath.pow(LAST_STEP, done * Math.sqrt(done));
    ofNodes.move(of, imbalance, length, FRESH);
    tilt(length);
  }

  /** Changes the slope of each band, which lifts or lowers all nodes beyond it alike. */
  private void tilt(double length) {
    double[] whole = new double[BANDS + 1];
    double[] part = new double[BANDS + 1];
    for (int node = 0; node < of.length; node++) {
      int band = (int) level[node];
      whole[band] += imbalance[node];
      part[band] += (level[node] - band) * imbalance[node];
    }
    int[] pull = new int[BANDS + 1];
    double beyond = 0;
    for (int band = BANDS; band >= 0; band--) {
      pull[band] = (int) Math.rint(beyond + part[band]);
      beyond += whole[band];
    }
    double[] rise = new double[BANDS + 1];
    ofBands.move(rise, pull, length, FRESH);
    double[] base = new double[BANDS + 1];
    for (int band = 0; band < BANDS; band++) {
      base[band + 1] = base[band] + rise[band];
    }
    for (int node = 0; node < of.length; node++) {
      int band = (int) level[node];
      of[node] += base[band] + (level[node] - band) * rise[band];
    }
  }
}
