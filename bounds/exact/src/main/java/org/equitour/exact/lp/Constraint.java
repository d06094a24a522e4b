package org.equitour.exact.lp;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import org.equitour.api.exact.Row;

/** A row with each variable named once, which grows as variables are priced in. */
public final class Constraint {
  /** A sum of this size relative to its terms is rounding. */
  private static final double ROUNDING = 1e-14;

  final double lower;
  final double upper;
  int[] columns;
  double[] coefficients;
  int size;

  /** About the largest term, in the solver's units of the variables. */
  double scale;

  /** The row's number for the model. */
  int id;

  /** Its place in the solver, or -1. */
  int slot = -1;

  /** Whether it may leave the LP when it is slack. */
  boolean optional;

  /** The solve in which it last had a dual, or was added. */
  long used;

  double dual;

  /** Copies a row. */
  public Constraint(Row row, Columns all) {
    lower = row.lower();
    upper = row.upper();
    columns = new int[row.size()];
    coefficients = new double[row.size()];
    Int2IntOpenHashMap places = new Int2IntOpenHashMap(row.size());
    for (int term = 0; term < row.size(); term++) {
      int place = places.getOrDefault(row.variable(term), size);
      if (place == size) {
        places.put(row.variable(term), size);
        columns[size++] = row.variable(term);
      }
      coefficients[place] += row.coefficient(term);
    }
    double largest = 0;
    for (int term = 0; term < size; term++) {
      largest = Math.max(largest, Math.abs(coefficients[term]) * all.unit(columns[term]));
    }
    scale = Columns.powerOfTwo(largest);
  }

  /** Returns the number of terms. */
  public int size() {
    return size;
  }

  /** Returns a term's variable. */
  public int column(int term) {
    return columns[term];
  }

  /** Returns a term's coefficient. */
  public double coefficient(int term) {
    return coefficients[term];
  }

  /** Adds to the coefficient of the newest variable, and returns the sum. */
  double append(int column, double coefficient) {
    if (size == 0 || columns[size - 1] != column) {
      if (size == columns.length) {
        columns = Arrays.copyOf(columns, 2 * size + 4);
        coefficients = Arrays.copyOf(coefficients, columns.length);
      }
      columns[size++] = column;
    }
    coefficients[size - 1] += coefficient;
    return coefficients[size - 1];
  }

  /** Returns how far a point is outside, relative to the largest term; negative inside. */
  double violation(double[] point) {
    double sum = 0;
    for (int term = 0; term < size; term++) {
      sum += coefficients[term] * point[columns[term]];
    }
    return Math.max(lower - sum, sum - upper) / scale;
  }

  /** Returns whether this row is over integers alone, and a rounded point breaks it. */
  public boolean refutes(double[] point, Columns all) {
    double magnitude = 0;
    for (int term = 0; term < size; term++) {
      if (!all.get(columns[term]).integer()) {
        return false;
      }
      magnitude += Math.abs(coefficients[term] * point[columns[term]]);
    }
    return violation(point) * scale > ROUNDING * magnitude;
  }
}
