package org.equitour.engine.internal.audit;

import java.util.List;
import java.util.TreeSet;
import org.equitour.api.model.DistanceRule;
import org.equitour.api.model.Point;
import org.equitour.api.model.RadialRule;

/** Holds a distance rule to its contract, which bounds and candidate lists take on trust. */
public final class DistanceAudit {
  private DistanceAudit() {}

  /** Throws a {@link Finding} if the rule is wrong on some pair or triple of these few points. */
  public static void examine(DistanceRule rule, List<Point> points) {
    int count = points.size();
    double[][] between = new double[count][count];
    for (int a = 0; a < count; a++) {
      for (int b = 0; b < count; b++) {
        between[a][b] = distance(rule, points.get(a), points.get(b));
      }
    }
    for (int a = 0; rule.metric() && a < count; a++) {
      for (int b = 0; b < a; b++) {
        for (int via = 0; via < count; via++) {
          double detour = between[a][via] + between[via][b];
          if (detour < between[a][b] * (1 - Tolerance.SHARE)) {
            throw new Finding("claims to be metric, but a detour is shorter than the direct way")
                .with("points", List.of(points.get(a), points.get(via), points.get(b)))
                .with("direct", between[a][b])
                .with("detour", detour);
          }
        }
      }
    }
    if (rule instanceof RadialRule radial) {
      examineRadial(radial, points);
    }
  }

  private static double distance(DistanceRule rule, Point a, Point b) {
    double there = rule.between(a, b);
    double back = rule.between(b, a);
    if (!(there >= 0 && Double.isFinite(there))) {
      throw new Finding("gives the distance " + there + ", not a finite number from 0 up")
          .with("points", List.of(a, b));
    } else if (!Tolerance.within(back, there, Tolerance.SHARE * there)) {
      throw new Finding("is not symmetric")
          .with("points", List.of(a, b))
          .with("there", there)
          .with("back", back);
    }
    return there;
  }

  private static void examineRadial(RadialRule rule, List<Point> points) {
    TreeSet<Double> squares = new TreeSet<>();
    for (Point a : points) {
      for (Point b : points) {
        double squared = rule.embed(a).squaredDistance(rule.embed(b));
        double direct = rule.between(a, b);
        if (!Tolerance.within(rule.ofSquared(squared), direct, Tolerance.SHARE * direct)) {
          throw new Finding("gives another distance in ofSquared than in between")
              .with("points", List.of(a, b))
              .values(rule.ofSquared(squared), direct);
        }
        squares.add(squared);
      }
    }
    double shorter = 0;
    for (double squared : squares) {
      if (rule.ofSquared(squared) < shorter * (1 - Tolerance.SHARE)) {
        throw new Finding("is radial, but falls as the square of the line grows to " + squared);
      }
      shorter = rule.ofSquared(squared);
    }
  }
}
