package org.equitour.exact.fair;

import java.util.Arrays;
import java.util.function.Consumer;
import org.equitour.api.exact.Node;
import org.equitour.api.exact.Program;
import org.equitour.api.exact.Row;
import org.equitour.api.exact.Variable;

/**
 * A variable z that is at least the p-norm of the workloads, by outer approximation. It is the sum
 * of one L for each vehicle, in the cone l <= L^(1/p) z^(1 - 1/p).
 */
final class Cones {
  /** Below this, a tangent says little that L >= 0 does not, in numbers that upset the solver. */
  private static final double NEGLIGIBLE = 1e-7;

  /** A tangent's coefficients are rounded, so it is moved out by this share of its terms. */
  private static final double ROUNDING = 1e-14;

  private static final double VIOLATED = 1e-7;

  private final Tours tours;
  private final double p;
  private final int norm;
  private final int[] shares;
  private final double most;

  /** Takes the cost of z, and the workloads of a plan near which the cones should be exact. */
  Cones(Program program, Tours tours, double p, double cost, double[] known) {
    this.tours = tours;
    this.p = p;
    shares = new int[tours.terms().routes];
    most = tours.longest() * Math.pow(shares.length, 1 / p) * (1 + Goal.SLACK);
    norm = program.add(Variable.real(0, most, cost));
    Row sum = Row.atMost(0).add(norm, -1);
    for (int route = 0; route < shares.length; route++) {
      shares[route] = program.add(Variable.real(0, most, 0));
      sum.add(shares[route], 1);
      touch(route, 1, program::add);
      touch(route, Math.pow(shares.length, -1 / p), program::add);
      for (double workload : Arrays.stream(known).distinct().toArray()) {
        touch(route, workload / norm(known, p), program::add);
      }
    }
    program.add(sum);
  }

  static double norm(double[] workloads, double p) {
    double largest = Arrays.stream(workloads).max().orElse(0);
    return largest == 0
        ? 0
        : largest
            * Math.pow(Arrays.stream(workloads).map(w -> Math.pow(w / largest, p)).sum(), 1 / p);
  }

  int variable() {
    return norm;
  }

  /** Adds the tangents that are exact at the node's workloads, which never collapse at z = 0. */
  void separate(Node node, double[] workloads) {
    double exact = norm(workloads, p);
    if (node.value(norm) < exact * (1 - (node.integral() ? VIOLATED : 1000 * VIOLATED))) {
      for (int route = 0; route < shares.length; route++) {
        touch(route, workloads[route] / exact, node::cut);
      }
    }
  }

  private void touch(int route, double ratio, Consumer<Row> to) {
    if (Math.pow(ratio, p) > NEGLIGIBLE) {
      to.accept(tangent(p, ratio, tours.workload(route), shares[route], norm, most));
    }
  }

  /** Returns the tangent along the ray l = t z, which is L >= p t^(p-1) l - (p-1) t^p z. */
  static Row tangent(double p, double t, int workload, int share, int norm, double most) {
    double slope = Math.pow(t, p - 1);
    return Row.atLeast(-ROUNDING * p * most)
        .add(share, 1)
        .add(workload, -p * slope)
        .add(norm, (p - 1) * slope * t);
  }
}
