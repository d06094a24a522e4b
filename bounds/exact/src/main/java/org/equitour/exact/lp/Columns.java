package org.equitour.exact.lp;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.equitour.api.exact.Variable;

/** The variables of a programme, with limits that can be narrowed and widened again. */
public final class Columns {
  private final List<Variable> variables = new ArrayList<>();
  private final DoubleArrayList lower = new DoubleArrayList();
  private final DoubleArrayList upper = new DoubleArrayList();
  private final IntArrayList changed = new IntArrayList();
  private final DoubleArrayList before = new DoubleArrayList();

  /** Starts with a programme's variables. */
  public Columns(List<Variable> first) {
    first.forEach(this::add);
  }

  int add(Variable variable) {
    variables.add(variable);
    lower.add(variable.lower());
    upper.add(variable.upper());
    return variables.size() - 1;
  }

  /** Returns the number of variables. */
  public int size() {
    return variables.size();
  }

  /** Returns a variable as it was declared. */
  public Variable get(int column) {
    return variables.get(column);
  }

  /** Returns the present lower limit. */
  public double lower(int column) {
    return lower.getDouble(column);
  }

  /** Returns the present upper limit. */
  public double upper(int column) {
    return upper.getDouble(column);
  }

  /** Narrows the limits, unless nothing would be left; returns whether something is. */
  public boolean restrict(int column, double least, double most) {
    boolean whole = get(column).integer();
    double from = Math.max(lower(column), whole ? Math.ceil(least) : least);
    double to = Math.min(upper(column), whole ? Math.floor(most) : most);
    if (from <= to && (from > lower(column) || to < upper(column))) {
      changed.add(column);
      before.add(lower.set(column, from));
      before.add(upper.set(column, to));
    }
    return from <= to;
  }

  /** Returns the number of changes in force. */
  public int mark() {
    return changed.size();
  }

  /** Returns the column of a change. */
  public int changed(int change) {
    return changed.getInt(change);
  }

  /** Undoes the changes since a mark. */
  public void undo(int mark) {
    while (changed.size() > mark) {
      int column = changed.popInt();
      upper.set(column, before.popDouble());
      lower.set(column, before.popDouble());
    }
  }

  /** Returns the unit that the solver measures a variable in: about the range of a real one. */
  double unit(int column) {
    Variable variable = get(column);
    return variable.integer()
        ? 1
        : powerOfTwo(Math.max(Math.abs(variable.lower()), Math.abs(variable.upper())));
  }

  /** Returns a scale near a size. Dividing by it rounds nothing. */
  static double powerOfTwo(double size) {
    return size > 0 ? Math.scalb(1.0, Math.getExponent(size)) : 1;
  }
}
