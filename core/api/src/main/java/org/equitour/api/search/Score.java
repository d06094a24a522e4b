package org.equitour.api.search;

import java.util.Arrays;

/** How good a solution is: first how far it breaks rules, then the objective's key. Immutable. */
public final class Score {
  /** Numbers closer than this share count as equal, since sums depend on their order. */
  public static final double TOLERANCE = 1e-10;

  private final double violation;
  private final double[] key;

  /** Takes the violation, 0 if valid, and a key from {@link Objective#rank}, which is copied. */
  public Score(double violation, double... key) {
    this.violation = violation;
    this.key = key.clone();
  }

  /** Returns how far the solution breaks rules. */
  public double violation() {
    return violation;
  }

  /** Returns whether the solution breaks no rule. */
  public boolean feasible() {
    return violation == 0;
  }

  /** Returns the objective's value. */
  public double value() {
    return key[0];
  }

  /** Returns a copy of the key: the value, then what breaks ties. */
  public double[] key() {
    return key.clone();
  }

  /** Returns whether this is better than the other by more than the tolerance. */
  public boolean betterThan(Score other) {
    return other.beatenBy(violation, key);
  }

  /** Returns whether a score of these parts would be better than this one. Allocates nothing. */
  public boolean beatenBy(double otherViolation, double[] otherKey) {
    int order = compare(otherViolation, violation);
    for (int i = 0; order == 0 && i < key.length; i++) {
      order = compare(otherKey[i], key[i]);
    }
    return order < 0;
  }

  private static int compare(double a, double b) {
    return Math.abs(a - b) <= TOLERANCE * Math.min(Math.abs(a), Math.abs(b))
        ? 0
        : Double.compare(a, b);
  }

  @Override
  public String toString() {
    return Arrays.toString(key) + (feasible() ? "" : " with violation " + violation);
  }
}
