package org.equitour.report;

import java.util.List;
import java.util.stream.LongStream;

/**
 * One direction of a chart: it maps amounts from {@code low} to {@code high} onto positions from
 * {@code from} to {@code to}.
 */
record Axis(double low, double high, double step, double from, double to) {
  private static final int STEPS = 5;

  /** Returns an axis that covers the amounts and ends at round multiples of a unit. */
  static Axis covering(double least, double most, double unit, double from, double to) {
    double span = Math.max(most - least, Math.abs(most) * 1e-3);
    double rough = span > 0 ? span / STEPS / unit : 1;
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    double ratio = rough / power;
    double step = unit * power * (ratio <= 1 ? 1 : ratio <= 2 ? 2 : ratio <= 5 ? 5 : 10);
    double low = step * Math.floor(least / step);
    return new Axis(low, Math.max(low + step, step * Math.ceil(most / step)), step, from, to);
  }

  List<Double> ticks() {
    return LongStream.rangeClosed(0, Math.round((high - low) / step))
        .mapToObj(i -> low + i * step)
        .toList();
  }

  /** Returns the ticks to label: all, or just the ends where the unit cannot tell them apart. */
  List<Double> ticksApart(Unit unit) {
    List<Double> ticks = ticks();
    return ticks.stream().map(unit::of).distinct().count() == ticks.size()
        ? ticks
        : unit.of(low).equals(unit.of(high)) ? List.of(low) : List.of(low, high);
  }

  /** Returns where an amount lies, to a tenth. */
  double at(double amount) {
    return Math.round(10 * (from + (to - from) * (amount - low) / (high - low))) / 10.0;
  }
}
