package org.equitour.api.search;

import java.util.Objects;
import java.util.stream.IntStream;
import org.equitour.api.model.DistanceRule;
import org.equitour.api.model.Fleet;
import org.equitour.api.model.Matrix;
import org.equitour.api.model.Point;
import org.equitour.api.model.Problem;
import org.equitour.api.model.RadialRule;
import org.equitour.api.model.StandardRule;
import org.equitour.api.model.Travel;
import org.jspecify.annotations.Nullable;

/**
 * The arc costs of a {@link Network}. One final class serves every source, because a look-up behind
 * an interface with several implementations is not inlined.
 */
final class ArcCosts {
  /** Costs that are dear to compute are tabulated up to this many nodes: 18 MB. */
  private static final int TABLE_NODES = 1500;

  private final Travel travel;
  private final boolean timed;
  private final int[] place;
  private final int stops;
  private final double[] xyz;
  private final @Nullable RadialRule radial;
  private final double speed;

  /**
   * Whether costs are straight lines in the plane, which are quicker to compute than to look up.
   */
  private final boolean plain;

  private final boolean rounded;
  private final double missing;
  private final double @Nullable [] table;

  ArcCosts(Problem problem, int[] place, int stops, boolean timed) {
    this.place = place;
    this.stops = stops;
    travel = problem.travel();
    this.timed = timed;
    speed = timed ? travel.speed().orElse(1) : 1;
    DistanceRule rule = travel.tabulated() ? null : travel.rule().orElseThrow();
    radial = rule instanceof RadialRule r ? r : null;
    xyz = new double[rule == null ? 0 : 3 * place.length];
    boolean flat = true;
    for (int node = 0; rule != null && node < place.length; node++) {
      if (place[node] != Fleet.OPEN) {
        Point point = rule.embed(Objects.requireNonNull(problem.places().get(place[node]).point()));
        xyz[3 * node] = point.x();
        xyz[3 * node + 1] = point.y();
        xyz[3 * node + 2] = point.z();
        flat &= point.z() == 0;
      }
    }
    rounded = rule == StandardRule.EUCLIDEAN_ROUNDED;
    plain =
        (rounded || rule == StandardRule.EUCLIDEAN)
            && speed == 1
            && flat
            && closed(problem.fleet());
    missing = travel.tabulated() ? missingCost(problem.places().size()) : Matrix.MISSING;
    table = plain || place.length > TABLE_NODES ? null : tabulate();
  }

  private static boolean closed(Fleet fleet) {
    return IntStream.range(0, fleet.size())
        .allMatch(v -> fleet.start(v) != Fleet.OPEN && fleet.start(v) == fleet.end(v));
  }

  private double missingCost(int places) {
    double dearest = 0;
    boolean holes = false;
    for (int from = 0; from < places; from++) {
      for (int to = 0; to < places; to++) {
        double cost = betweenPlaces(from, to);
        if (cost == Matrix.MISSING) {
          holes = true;
        } else if (cost > dearest) {
          dearest = cost;
        }
      }
    }
    return holes ? 4.0 * (stops + 2) * (dearest > 0 ? dearest : 1) : Matrix.MISSING;
  }

  private double[] tabulate() {
    double[] all = new double[place.length * place.length];
    for (int from = 0; from < place.length; from++) {
      for (int to = 0; to < place.length; to++) {
        all[from * place.length + to] = compute(from, to);
      }
    }
    return all;
  }

  double get(int from, int to) {
    if (plain) {
      double length = straight(3 * from, 3 * to);
      return rounded ? Math.floor(length + 0.5) : length;
    }
    return table != null ? table[from * place.length + to] : compute(from, to);
  }

  /** Apart from {@link #get}, so that both are small enough to be inlined. */
  private double straight(int from, int to) {
    double[] at = xyz;
    double dx = at[from] - at[to];
    double dy = at[from + 1] - at[to + 1];
    return Math.sqrt(dx * dx + dy * dy);
  }

  private double compute(int from, int to) {
    if ((from >= stops || to >= stops)
        && (place[from] == Fleet.OPEN || place[to] == Fleet.OPEN || Math.min(from, to) >= stops)) {
      return 0;
    }
    if (radial == null) {
      return Math.min(missing, betweenPlaces(place[from], place[to]));
    }
    double dx = xyz[3 * from] - xyz[3 * to];
    double dy = xyz[3 * from + 1] - xyz[3 * to + 1];
    double dz = xyz[3 * from + 2] - xyz[3 * to + 2];
    return radial.ofSquared(dx * dx + dy * dy + dz * dz) / speed;
  }

  private double betweenPlaces(int from, int to) {
    return timed ? travel.duration(from, to) : travel.distance(from, to);
  }

  double missing() {
    return missing;
  }

  Point point(int node) {
    return new Point(xyz[3 * node], xyz[3 * node + 1], xyz[3 * node + 2]);
  }
}
