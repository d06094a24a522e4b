package org.equitour.exact.tree;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.equitour.api.exact.Decision;
import org.equitour.api.exact.Node;
import org.equitour.api.exact.Variable;
import org.equitour.api.search.Run;

/** The default rule: reliability branching (Achterberg, Koch and Martin 2005). */
final class PseudoCosts {
  /** A variable is probed until it has been seen so often in both directions. */
  private static final int RELIABLE = 1;

  private static final int MOST_PROBES = 8;

  /** A variable's rounding up or down. */
  record Rounding(int variable, double value, boolean up) implements Decision {
    @Override
    public void apply(Node node) {
      node.restrict(
          variable, up ? value : Double.NEGATIVE_INFINITY, up ? Double.POSITIVE_INFINITY : value);
    }

    double distance() {
      return up ? Math.ceil(value) - value : value - Math.floor(value);
    }

    int index() {
      return 2 * variable + (up ? 1 : 0);
    }
  }

  private final List<Variable> variables;
  private final Cutoff cutoff;
  private final Run run;
  private final double[] gains;
  private final int[] seen;
  private double allGains;
  private long allSeen;

  PseudoCosts(List<Variable> variables, Cutoff cutoff, Run run) {
    this.variables = variables;
    this.cutoff = cutoff;
    this.run = run;
    gains = new double[2 * variables.size()];
    seen = new int[gains.length];
  }

  /** Notes the values of the LP before and after a decision. */
  void learn(Decision decision, double before, double after) {
    if (decision instanceof Rounding step) {
      double gain = Math.max(0, Math.min(after, cutoff.threshold()) - before) / step.distance();
      gains[step.index()] += gain;
      seen[step.index()]++;
      allGains += gain;
      allSeen++;
    }
  }

  /** Returns two children, or none if every integer variable of the programme is fixed. */
  List<Decision> branch(Cursor node, double objective) {
    List<Integer> open = all().filter(node::fractional).boxed().toList();
    if (open.isEmpty()) {
      return splitOff(node);
    }
    int top = open.stream().mapToInt(j -> variables.get(j).priority()).max().orElseThrow();
    Comparator<Integer> promise = Comparator.comparingDouble(j -> score(j, node.value(j)));
    List<Integer> ranked =
        open.stream()
            .filter(j -> variables.get(j).priority() == top)
            .sorted(promise.reversed())
            .limit(MOST_PROBES)
            .toList();
    for (int j : ranked) {
      for (boolean up : new boolean[] {false, true}) {
        Rounding step = new Rounding(j, node.value(j), up);
        if (seen[step.index()] < RELIABLE && ranked.size() > 1 && !run.over()) {
          learn(step, objective, node.probe(step));
        }
      }
    }
    int best = ranked.stream().max(promise).orElseThrow();
    double value = node.value(best);
    return List.of(new Rounding(best, value, true), new Rounding(best, value, false));
  }

  private IntStream all() {
    return IntStream.range(0, variables.size());
  }

  private double score(int variable, double value) {
    return expected(new Rounding(variable, value, true))
        * expected(new Rounding(variable, value, false));
  }

  private double expected(Rounding step) {
    double mean = allGains > 0 ? allGains / allSeen : 1;
    int count = seen[step.index()];
    return step.distance() * Math.max(1e-3 * mean, count == 0 ? mean : gains[step.index()] / count);
  }

  /** Divides a node that has no fractional point, by a variable in use if any. */
  List<Decision> splitOff(Node node) {
    return all()
        .filter(j -> variables.get(j).integer() && node.lower(j) < node.upper(j))
        .boxed()
        .max(
            Comparator.<Integer, Boolean>comparing(j -> Math.rint(node.value(j)) > node.lower(j))
                .thenComparingInt(j -> variables.get(j).priority()))
        .map(
            j -> {
              double at =
                  Math.min(node.upper(j), Math.max(Math.rint(node.value(j)), node.lower(j) + 1));
              return List.of(
                  Decision.limit(j, node.lower(j), at - 1), Decision.limit(j, at, node.upper(j)));
            })
        .orElse(List.of());
  }
}
