package org.equitour.exact.tree;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.equitour.api.exact.Decision;
import org.equitour.api.exact.Node;
import org.equitour.api.exact.Row;
import org.equitour.api.exact.Variable;
import org.equitour.api.search.Run;
import org.equitour.exact.lp.Columns;
import org.equitour.exact.lp.Relaxation;

/** Moves the one LP from node to node, and shows it to the model. */
final class Cursor implements Node {
  private static final double WHOLE = 1e-6;

  /** A node on the path from the root, and what to undo on leaving it. */
  private record Level(Subproblem node, int limits, int rows) {}

  private final Relaxation lp;
  private final Columns columns;
  private final Cutoff cutoff;
  private final Run run;
  private final List<Level> path = new ArrayList<>();
  private final List<Decision> decisions = new ArrayList<>();
  private final IntArrayList localRows = new IntArrayList();
  private int ownChanges;

  /** The depth at which the path was found to hold nothing. */
  private int emptyFrom = Integer.MAX_VALUE;

  int round;

  /** Whether the LP's point has been made obsolete. */
  boolean outdated;

  Cursor(Relaxation lp, Cutoff cutoff, Run run) {
    this.lp = lp;
    this.cutoff = cutoff;
    this.run = run;
    columns = lp.columns();
  }

  void moveTo(Subproblem target) {
    Deque<Subproblem> down = new ArrayDeque<>();
    for (Subproblem node = target; node != null && !onPath(node); node = node.parent) {
      down.push(node);
    }
    climbTo(down.element().depth);
    down.forEach(this::enter);
    ownChanges = columns.mark();
    round = 0;
  }

  private boolean onPath(Subproblem node) {
    return node.depth < path.size() && path.get(node.depth).node() == node;
  }

  private void climbTo(int levels) {
    while (path.size() > levels) {
      Level level = path.remove(path.size() - 1);
      decisions.remove(path.size());
      columns.undo(level.limits());
      while (localRows.size() > level.rows()) {
        lp.remove(localRows.popInt());
      }
    }
    emptyFrom = emptyFrom >= levels ? Integer.MAX_VALUE : emptyFrom;
  }

  private void enter(Subproblem node) {
    path.add(new Level(node, columns.mark(), localRows.size()));
    decisions.add(node.decision);
    node.decision.apply(this);
    for (int i = 0; i < node.narrowed.length; i++) {
      restrict(node.narrowed[i], node.limits[2 * i], node.limits[2 * i + 1]);
    }
  }

  /** Stores what was narrowed at this node, for when the search comes back below it. */
  void remember() {
    Subproblem node = current();
    node.narrowed = IntStream.range(ownChanges, columns.mark()).map(columns::changed).toArray();
    node.limits = new double[2 * node.narrowed.length];
    for (int i = 0; i < node.narrowed.length; i++) {
      node.limits[2 * i] = lower(node.narrowed[i]);
      node.limits[2 * i + 1] = upper(node.narrowed[i]);
    }
  }

  private Subproblem current() {
    return path.get(path.size() - 1).node();
  }

  boolean closed() {
    return emptyFrom < path.size() || cutoff.excludes(bound());
  }

  boolean fractional(int variable) {
    double value = value(variable);
    return Math.abs(value - Math.rint(value)) > WHOLE && columns.get(variable).integer();
  }

  @Override
  public List<Decision> decisions() {
    return Collections.unmodifiableList(decisions.subList(1, decisions.size()));
  }

  @Override
  public int round() {
    return round;
  }

  @Override
  public double bound() {
    return current().bound;
  }

  @Override
  public double cutoff() {
    return cutoff.value();
  }

  @Override
  public int variables() {
    return columns.size();
  }

  @Override
  public double lower(int variable) {
    return columns.lower(variable);
  }

  @Override
  public double upper(int variable) {
    return columns.upper(variable);
  }

  @Override
  public double value(int variable) {
    return lp.value(variable);
  }

  @Override
  public boolean integral() {
    return IntStream.range(0, variables()).noneMatch(this::fractional);
  }

  @Override
  public double dual(int row) {
    return lp.dual(row);
  }

  @Override
  public void restrict(int variable, double lower, double upper) {
    if (!columns.restrict(variable, lower, upper)) {
      prune();
    }
    outdated |=
        value(variable) < lower(variable) - WHOLE || value(variable) > upper(variable) + WHOLE;
  }

  @Override
  public void prune() {
    emptyFrom = Math.min(emptyFrom, path.size() - 1);
  }

  @Override
  public int cut(Row row) {
    return add(row, true);
  }

  @Override
  public int localCut(Row row) {
    localRows.add(add(row, true));
    return localRows.topInt();
  }

  @Override
  public int require(Row row) {
    localRows.add(add(row, false));
    return localRows.topInt();
  }

  private int add(Row row, boolean optional) {
    int id = lp.add(row, optional);
    outdated |= lp.violates(id);
    return id;
  }

  @Override
  public int column(Variable variable, int[] rows, double[] coefficients) {
    outdated = true;
    return lp.add(variable, rows, coefficients);
  }

  @Override
  public double probe(Decision decision) {
    boolean before = outdated;
    enter(new Subproblem(current(), decision, 0));
    double value = closed() ? Double.POSITIVE_INFINITY : lp.estimate(run);
    climbTo(path.size() - 1);
    outdated = before;
    return value;
  }

  @Override
  public void found(double value) {
    cutoff.lower(value);
  }
}
