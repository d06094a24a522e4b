package org.equitour.objectives;

/** The weight of a cap in a guide: it rises while the cap is broken, and falls while it is kept. */
final class Multiplier {
  /** A rise is so many times a fall, so the cap is kept most of the time. */
  private static final double RISE = 3.5;

  private static final double FASTEST_FALL = 0.03;

  /** Beyond so many stops a plan answers ever more slowly, so the steps shrink. */
  private static final double QUICK_STOPS = 100;

  private final double least;
  private final double most;
  private final double rise;
  private final double fall;
  private double value;

  Multiplier(int stops, double least, double first, double most) {
    this.least = least;
    this.most = most;
    value = first;
    double step = FASTEST_FALL * Math.sqrt(Math.min(1, QUICK_STOPS / stops));
    rise = Math.exp(RISE * step);
    fall = Math.exp(-step);
  }

  double next(boolean broken) {
    value = Math.max(least, Math.min(most, value * (broken ? rise : fall)));
    return value;
  }
}
