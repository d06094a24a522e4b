package org.equitour.neighborhoods.ranked;

/** What a move changes, compared from the first field to the last. Lower is better. Reused. */
final class Merit {
  /** Less of a violation than this is rounding. */
  static final double SLIGHT = 1e-9;

  double violation;
  double value;
  double total;

  void set(double inViolation, double inValue, double inTotal) {
    violation = Math.abs(inViolation) > SLIGHT ? inViolation : 0;
    value = inValue;
    total = inTotal;
  }

  /** Returns whether this is better than another by more than rounding. */
  boolean beats(Merit other, double noise) {
    if (Math.abs(violation - other.violation) > SLIGHT) {
      return violation < other.violation;
    }
    return value < other.value - noise
        || (value <= other.value + noise && total < other.total - noise);
  }
}
