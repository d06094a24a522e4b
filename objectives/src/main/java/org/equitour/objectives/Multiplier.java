package org.equitour.objectives;

/** The weight of a cap in a guide: it rises while the cap is broken, and falls while it is kept. */
final class Multiplier {
  /** A rise is so many times a fall, so the cap is kept most of the time. */
  private static final double RISE = 3.5;

  private static final double FALL = 0.03;

  /** The fall is for so many stops. A larger plan answers more slowly, so its steps are smaller. */
  private static final double QUICK_STOPS = 100;

  private static final double MOST_HASTE = 9;

  private final double least;
  private final double most;
  private final double rise;
  private final double fall;
  private double value;

  Multiplier(int stops, double least, double first, double most) {
    this.least = least;
    this.most = most;
    value = first;
    double step = FALL * Math.sqrt(Math.min(MOST_HASTE, QUICK_STOPS / stops));
    rise = Math.exp(RISE * step);
    fall = Math.exp(-step);
  }

  double next(boolean broken) {
    value = Math.max(least, Math.min(most, value * (broken ? rise : fall)));
    return value;
  }
}
