package org.equitour.neighborhoods.twostage;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Fuzzy c-means (Bezdek 1981) from random memberships. One thread uses it. */
final class FuzzyClusters {
  /** By point and cluster: how far the point belongs to it. A point's shares sum to 1. */
  final double[][] membership;

  final double[][] centres;

  private final double[][] points;
  private final double fuzziness;
  private final double[] pull;

  FuzzyClusters(double[][] points, int clusters, double fuzziness, SplittableRandom random) {
    this.points = points;
    this.fuzziness = fuzziness;
    centres = new double[clusters][points.length == 0 ? 0 : points[0].length];
    pull = new double[clusters];
    membership = new double[points.length][clusters];
    for (double[] shares : membership) {
      Arrays.setAll(pull, cluster -> 1 - random.nextDouble());
      normalise(shares);
    }
  }

  /** Moves the centres, then the memberships, and returns the most that one of those changed. */
  double step() {
    for (int cluster = 0; cluster < centres.length; cluster++) {
      recentre(cluster);
    }
    double change = 0;
    for (int point = 0; point < points.length; point++) {
      double nearest = Double.POSITIVE_INFINITY;
      for (int cluster = 0; cluster < centres.length; cluster++) {
        pull[cluster] = squaredDistance(points[point], centres[cluster]);
        nearest = Math.min(nearest, pull[cluster]);
      }
      // Ratios to the nearest cannot overflow, and a point on a centre belongs to that alone.
      for (int cluster = 0; cluster < centres.length; cluster++) {
        double ratio = pull[cluster] == nearest ? 1 : nearest / pull[cluster];
        pull[cluster] = fuzziness == 2 ? ratio : Math.pow(ratio, 1 / (fuzziness - 1));
      }
      change = Math.max(change, normalise(membership[point]));
    }
    return change;
  }

  private void recentre(int cluster) {
    double[] centre = centres[cluster];
    Arrays.fill(centre, 0);
    double mass = Double.MIN_NORMAL;
    for (int point = 0; point < points.length; point++) {
      double share = membership[point][cluster];
      double weight = fuzziness == 2 ? share * share : Math.pow(share, fuzziness);
      mass += weight;
      for (int axis = 0; axis < centre.length; axis++) {
        centre[axis] += weight * points[point][axis];
      }
    }
    for (int axis = 0; axis < centre.length; axis++) {
      centre[axis] /= mass;
    }
  }

  /** Makes the shares proportional to the pulls, and returns their largest change. */
  private double normalise(double[] shares) {
    double sum = 0;
    for (double each : pull) {
      sum += each;
    }
    double change = 0;
    for (int cluster = 0; cluster < shares.length; cluster++) {
      double share = pull[cluster] / sum;
      double moved = Math.abs(share - shares[cluster]);
      change = moved > change ? moved : change;
      shares[cluster] = share;
    }
    return change;
  }

  private static double squaredDistance(double[] one, double[] other) {
    double sum = 0;
    for (int axis = 0; axis < one.length; axis++) {
      sum += (one[axis] - other[axis]) * (one[axis] - other[axis]);
    }
    return sum;
  }
}
