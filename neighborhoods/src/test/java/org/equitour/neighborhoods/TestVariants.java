package org.equitour.neighborhoods;

import java.util.Optional;
import java.util.stream.IntStream;
import org.equitour.api.search.Network;
import org.equitour.api.search.PlanRule;
import org.equitour.api.search.RouteView;
import org.equitour.api.search.Summary;
import org.equitour.api.search.Variant;

/** Made-up rules that depend on order and direction, one for each tier. */
final class TestVariants {
  private TestVariants() {}

  /** Each step down in the stops' numbers adds 3 to the workload, and only one is allowed. */
  static class Descents implements Variant {
    final Network network;

    Descents(Network network) {
      this.network = network;
    }

    int step(int from, int to) {
      return network.isStop(from) && network.isStop(to) && to < from ? 1 : 0;
    }

    int count(int[] nodes, int count) {
      return IntStream.range(1, count).map(i -> step(nodes[i - 1], nodes[i])).sum();
    }

    @Override
    public double violation(int route, int[] nodes, int count) {
      return Math.max(0, count(nodes, count) - 1);
    }

    @Override
    public double workload(int route, int[] nodes, int count, double plain) {
      return plain + 3 * count(nodes, count);
    }

    @Override
    public String explain(int route, int[] nodes, int count) {
      return "steps down more than once";
    }
  }

  /** The same rule on the fast tier. */
  static final class SummedDescents extends Descents implements Summary {
    SummedDescents(Network network) {
      super(network);
    }

    @Override
    public Optional<Summary> summary() {
      return Optional.of(this);
    }

    @Override
    public int width() {
      return 2;
    }

    @Override
    public void ofNode(int node, double[] out, int at) {
      out[at] = -1;
      out[at + 1] = 0;
    }

    @Override
    public void join(double[] head, int headAt, int last, int first, double[] tail, int tailAt) {
      head[headAt + 1] += tail[tailAt + 1] + step(last, first);
    }

    @Override
    public double violation(int route, double[] whole, int at) {
      return Math.max(0, whole[at + 1] + whole[at]);
    }

    @Override
    public double workload(int route, double[] whole, int at, double plain) {
      return plain + 3 * whole[at + 1];
    }
  }

  /** The same rule, and besides the first route must be no larger than the last. */
  static final class CoupledDescents extends Descents implements PlanRule {
    CoupledDescents(Network network) {
      super(network);
    }

    @Override
    public Optional<PlanRule> planRule() {
      return Optional.of(this);
    }

    @Override
    public double violation(RouteView plan) {
      return Math.max(0, plan.size(0) - plan.size(plan.routes() - 1));
    }

    @Override
    public String explain(RouteView plan) {
      return "the first route is larger than the last";
    }
  }
}
