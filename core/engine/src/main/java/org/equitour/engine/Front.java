package org.equitour.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Workload;

/** The plans that no other beats in both cost and largest workload, and where to look for more. */
final class Front {
  /** A cap this share below a plan's cost shuts that plan out, despite rounding. */
  private static final double JUST_BELOW = 1e-8;

  /** A gap is halved so many times before it is closed by a cap just below its dearer end. */
  private static final int HALVINGS = 1;

  private static final int ROUNDS = 3;

  /** The fairest plan within a cost is wanted, and the search may start from a plan. */
  record Probe(double cap, Plan start) {}

  private record Point(Plan plan, double cost, double longest) {
    boolean covers(Point other) {
      return Monitor.near(cost, other.cost, 0) && Monitor.near(longest, other.longest, 0);
    }
  }

  private final Workload workload;
  private final List<Point> points = new ArrayList<>();
  private final TreeSet<Double> tried = new TreeSet<>();
  private int round;

  Front(Workload workload) {
    this.workload = workload;
  }

  /** Ignores an answer without routes. */
  void offer(Plan plan) {
    if (plan.routes().isEmpty()) {
      return;
    }
    Point point =
        new Point(plan, workload.cost(plan.routes()), plan.balance().orElseThrow().longest());
    if (points.stream().noneMatch(other -> other.covers(point))) {
      points.removeIf(point::covers);
      points.add(point);
      points.sort(Comparator.comparingDouble(Point::cost));
    }
  }

  int size() {
    return points.size();
  }

  /** Returns a probe into the widest gap that may still hold a plan, and counts it as tried. */
  Optional<Probe> next() {
    Optional<Probe> probe =
        IntStream.range(0, points.size() - 1)
            .filter(gap -> explored(gap) < ceiling(gap))
            .boxed()
            .max(Comparator.comparingDouble(gap -> width(gap, gap + 1) / (1 + tries(gap))))
            .map(this::probe);
    probe.ifPresent(chosen -> tried.add(chosen.cap()));
    return probe;
  }

  /** Probes start from the gap's two ends in turn. */
  private Probe probe(int gap) {
    double middle = (explored(gap) + ceiling(gap)) / 2;
    Plan start = points.get(gap + (tries(gap) + round) % 2).plan;
    return new Probe(tries(gap) < HALVINGS && round == 0 ? middle : ceiling(gap), start);
  }

  /** Opens all gaps again, as a search may have missed a plan. Returns false after a few times. */
  boolean reopen() {
    tried.clear();
    return ++round < ROUNDS;
  }

  private double ceiling(int gap) {
    return Math.max(points.get(gap).cost, points.get(gap + 1).cost * (1 - JUST_BELOW));
  }

  /** Returns the cost up to which no plan fairer than the gap's cheaper end has turned up. */
  private double explored(int gap) {
    return tries(gap) == 0 ? points.get(gap).cost : tried.headSet(ceiling(gap), true).last();
  }

  private int tries(int gap) {
    return tried.subSet(points.get(gap).cost, true, ceiling(gap), true).size();
  }

  /** Returns how far apart two points are in a plot that the front fills. */
  private double width(int cheaper, int fairer) {
    Point first = points.get(0);
    Point last = points.get(points.size() - 1);
    return Math.hypot(
        (points.get(fairer).cost - points.get(cheaper).cost) / (last.cost - first.cost),
        (points.get(cheaper).longest - points.get(fairer).longest)
            / (first.longest - last.longest));
  }

  /** Drops the most crowded points until so many are left, at least both ends. Cheapest first. */
  List<Plan> thinnedTo(int most) {
    while (points.size() > most) {
      int crowded =
          IntStream.range(1, points.size() - 1)
              .boxed()
              .min(Comparator.comparingDouble(point -> width(point - 1, point + 1)))
              .orElseThrow();
      points.remove(crowded);
    }
    return points.stream().map(Point::plan).toList();
  }
}
