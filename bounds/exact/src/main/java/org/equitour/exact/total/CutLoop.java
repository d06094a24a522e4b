package org.equitour.exact.total;

import java.util.function.Consumer;
import org.equitour.api.exact.Incumbent;
import org.equitour.api.exact.Node;
import org.equitour.api.exact.TreeRules;
import org.equitour.api.exact.TreeSolver;
import org.equitour.api.search.Run;

/** Branch and cut on a programme's arcs, with the rows of {@link StopSets} and a model's own. */
final class CutLoop implements TreeRules {
  private final Arcs arcs;
  private final StopSets sets;
  private final Consumer<Node> separator;
  private final Incumbent best;

  private CutLoop(Arcs arcs, Consumer<Node> separator, Incumbent best) {
    this.arcs = arcs;
    this.separator = separator;
    this.best = best;
    sets = new StopSets(arcs);
  }

  /** Solves the programme, and passes on its routes and bounds. */
  static void solve(Arcs arcs, Consumer<Node> separator, TreeSolver tree, Incumbent best, Run run) {
    CutLoop rules = new CutLoop(arcs, separator, best);
    Routing.noteWholeCosts(arcs.program);
    tree.solve(arcs.program, rules, best.value(), run);
  }

  @Override
  public void separate(Node node) {
    sets.separate(node);
    separator.accept(node);
  }

  @Override
  public double judge(double[] values, double cost) {
    return best.offer(arcs.decode(values));
  }

  @Override
  public void proved(double bound) {
    best.prove(bound);
  }
}
