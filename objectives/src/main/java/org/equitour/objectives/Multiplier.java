package org.equitour.objectives;

/** The weight of a cap in a guide: it rises while the cap is broken, and falls while it is kept. */
final class Multiplier {
  /** A rise of so many falls keeps a cap as often as a search's penalty would. */
  static final double FIRM = 3.5;

  /** A rise of one fall leaves more of the work to the penalty. */
  static final double LAX = 1;

  private static final double FALL = 0.03;

  /** The fall is for so many stops. A larger plan answers more slowly, so its steps are smaller. */
  private static final double QUICK_STOPS = 100;

  private static final double MOST_HASTE = 9;

  private final double least;
  private final double most;
  private final double rise;
  private final double fall;
  private double value;

  Multiplier(int stops, double fallsPerRise, double least, double first, double most) {
    this.least = least;
    this.most = most;
    value = first;
    double step = FALL * Math.sqrt(Math.min(MOST_HASTE, QUICK_STOPS / stops));
    rise = Math.exp(fallsPerRise * step);
    fall = Math.exp(-step);
  }

  double next(boolean broken) {
    value = Math.max(least, Math.min(most, value * (broken ? rise : fall)));
    return value;
  }
}
