package org.equitour.neighborhoods.search;

/** A temperature and a softness, in units of travel, that both fall geometrically. */
record Cooling(double hottest, double coldest, double softest, double hardest) {
  double temperature(double progress) {
    return hottest * Math.pow(coldest / hottest, progress);
  }

  double softness(double progress) {
    return softest * Math.pow(hardest / softest, progress);
  }

  /** Returns the stretch between two shares of the way. */
  Cooling between(double from, double to) {
    return new Cooling(temperature(from), temperature(to), softness(from), softness(to));
  }
}
