package org.equitour.exact.lp;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.equitour.api.exact.Program;
import org.equitour.api.exact.Row;
import org.equitour.api.exact.Variable;
import org.equitour.api.search.Run;

/**
 * A linear programme that grows, with a pool for the cuts that have gone slack. The solver is only
 * trusted to suggest duals: what they prove is worked out here, from the unscaled rows.
 */
public final class Relaxation implements AutoCloseable {
  /** A row is violated beyond this share of its largest term. */
  private static final double VIOLATED = 1e-7;

  private static final double FIRST_PENALTY = 256;
  private static final double LAST_PENALTY = 1e12;

  /** A cut is stale after so many solves without a dual. */
  private static final int STALE = 8;

  /** Dropping rows loses the basis, so it waits until so many have gathered. */
  private static final int BATCH = 100;

  private static final int POOL = 2000;
  private static final int RECALLED = 30;

  private final Columns columns;
  private final Int2ObjectOpenHashMap<Constraint> known = new Int2ObjectOpenHashMap<>();
  private final List<Constraint> active = new ArrayList<>();
  private final List<Constraint> pool = new ArrayList<>();
  private final BitSet discarded = new BitSet();
  private Glop glop;
  private int ids;
  private long solves;
  private boolean newColumns;
  private double penalty = FIRST_PENALTY;
  private double[] point;
  private DualBound proof;
  private double objective;
  private boolean feasible;

  /** Loads a programme, once OR-Tools is {@linkplain Natives#ready ready}. */
  public Relaxation(Program program) {
    columns = new Columns(program.variables());
    point = new double[columns.size()];
    for (Row row : program.rows()) {
      active.add(register(row, false));
    }
    proof = new DualBound(columns, List.of());
    glop = load();
  }

  private Constraint register(Row row, boolean optional) {
    Constraint added = new Constraint(row, columns);
    added.id = ids++;
    added.optional = optional;
    added.used = solves;
    known.put(added.id, added);
    return added;
  }

  private Glop load() {
    double largest = 0;
    for (int column = 0; column < columns.size(); column++) {
      largest = Math.max(largest, Math.abs(columns.get(column).cost()) * columns.unit(column));
    }
    Glop fresh = new Glop(columns, largest);
    for (int column = 0; column < columns.size(); column++) {
      fresh.addColumn(!discarded.get(column));
    }
    active.forEach(fresh::addRow);
    newColumns = false;
    return fresh;
  }

  private void reload() {
    glop.close();
    glop = load();
  }

  /** Returns the variables, whose limits the next solve will heed. */
  public Columns columns() {
    return columns;
  }

  /** Adds a row, and returns its number. An optional one goes to the pool when it is stale. */
  public int add(Row row, boolean optional) {
    Constraint added = register(row, optional);
    active.add(added);
    glop.addRow(added);
    return added.id;
  }

  /** Adds a variable with its coefficients in the rows that are still known. */
  public int add(Variable variable, int[] rows, double[] coefficients) {
    int column = columns.add(variable);
    glop.addColumn(true);
    if (column == point.length) {
      point = Arrays.copyOf(point, 2 * column + 1);
    }
    for (int i = 0; i < rows.length; i++) {
      Constraint row = known.get(rows[i]);
      if (row != null) {
        double sum = row.append(column, coefficients[i]);
        if (row.slot >= 0) {
          glop.set(row, column, sum);
        }
      }
    }
    newColumns = true;
    return column;
  }

  /** Forgets a row. */
  public void remove(int id) {
    Constraint row = known.remove(id);
    if (row != null && row.slot >= 0) {
      glop.release(row);
      active.remove(row);
    } else if (row != null) {
      pool.remove(row);
    }
  }

  /** Leaves out the variables that are now fixed at 0. Their limits must never widen again. */
  public void discardZeros() {
    int before = discarded.cardinality();
    for (int column = 0; column < columns.size(); column++) {
      discarded.set(column, columns.lower(column) == 0 && columns.upper(column) == 0);
    }
    if (discarded.cardinality() - before > columns.size() / 10) {
      reload();
    }
  }

  /** Moves stale cuts to the pool, if there are enough of them. */
  public void tidy() {
    List<Constraint> stale = active.stream().filter(this::stale).toList();
    int useful = active.size() - stale.size();
    if (glop.rows() - useful > Math.max(BATCH, useful / 2)) {
      active.removeIf(this::stale);
      stale.forEach(row -> row.slot = -1);
      pool.addAll(stale);
      List<Constraint> oldest = pool.subList(0, Math.max(0, pool.size() - POOL));
      oldest.forEach(row -> known.remove(row.id));
      oldest.clear();
      reload();
    }
  }

  private boolean stale(Constraint row) {
    return row.optional && solves - row.used > STALE;
  }

  /** Brings back the pool's most violated cuts, and returns whether there were any. */
  public boolean recall() {
    List<Constraint> violated =
        pool.stream()
            .filter(row -> row.violation(point) > 1000 * VIOLATED)
            .sorted(Comparator.comparingDouble(row -> -row.violation(point)))
            .limit(RECALLED)
            .toList();
    for (Constraint row : violated) {
      row.used = solves;
      active.add(row);
      glop.addRow(row);
    }
    return !violated.isEmpty() && pool.removeIf(row -> row.slot >= 0);
  }

  /** Solves, from scratch if need be. Returns false if the run ended or the solver failed. */
  public boolean solve(Run run) {
    if (!attempt(newColumns ? Glop.Method.PRIMAL : Glop.Method.DUAL, run)) {
      if (run.over()) {
        return false;
      }
      reload();
      if (!attempt(Glop.Method.CAREFUL, run)) {
        return false;
      }
    }
    solves++;
    newColumns = false;
    for (int column = 0; column < columns.size(); column++) {
      point[column] = glop.value(column);
    }
    for (Constraint row : active) {
      double dual = glop.dual(row);
      row.dual = Double.isFinite(dual * (dual > 0 ? row.lower : row.upper)) ? dual : 0;
      row.used = row.dual == 0 ? row.used : solves;
    }
    proof = new DualBound(columns, active);
    objective = glop.objective();
    feasible = glop.infeasibility() <= VIOLATED / 2;
    return true;
  }

  private boolean attempt(Glop.Method method, Run run) {
    glop.penalise(penalty);
    return glop.solve(method, run);
  }

  /** Returns the value under the present limits, and keeps the last solve's results. */
  public double estimate(Run run) {
    return attempt(Glop.Method.DUAL, run) ? glop.objective() : objective;
  }

  /** Makes the artificial variables dearer, and returns false if that has reached its end. */
  public boolean raisePenalty() {
    if (penalty >= LAST_PENALTY) {
      return false;
    }
    penalty *= 64;
    return true;
  }

  /** Takes back a penalty that is high enough to cost accuracy. */
  public void easePenalty() {
    penalty = Math.min(penalty, 64 * FIRST_PENALTY);
  }

  /** Returns whether the last solve needed no artificial variable. */
  public boolean feasible() {
    return feasible;
  }

  /** Returns the solver's value of the last solve, which proves nothing. */
  public double objective() {
    return objective;
  }

  /** Returns what the last solve's duals prove. */
  public DualBound proof() {
    return proof;
  }

  /** Returns a variable's value in the last solve. */
  public double value(int column) {
    return point[column];
  }

  /** Returns a row's dual in the last solve. */
  public double dual(int id) {
    Constraint row = known.get(id);
    return row == null ? 0 : row.dual;
  }

  /** Returns whether the last solve's point violates a row. */
  public boolean violates(int id) {
    return known.get(id).violation(point) > VIOLATED;
  }

  /** Returns whether a rounded point breaks a row over integers. */
  public boolean refutes(double[] rounded) {
    return active.stream().anyMatch(row -> row.refutes(rounded, columns));
  }

  @Override
  public void close() {
    glop.close();
  }
}
