package org.equitour.formats.table;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.equitour.api.model.Matrix;
import org.equitour.toolkit.text.Numbers;

/**
 * What the costs of a matrix are.
 *
 * @param timed whether they are travel times, and not distances
 * @param factor the seconds or metres in a plain 1; also 1 for a distance without a unit
 */
record CostUnit(boolean timed, double factor) {
  /** What a cell must hold, to complete "give ...". */
  static final String REMEDY = "a number from 0 to 1e15, or - for a forbidden arc";

  private static final Set<String> HOLES =
      Set.of("", "-", "–", "—", "inf", "+inf", "infinity", "∞");
  private static final Set<String> TIMES = Set.of("time", "times", "duration", "durations");
  private static final double MILE = 1609.344;

  /** Reads a heading such as km, minutes, "time (h)" or duration_s. */
  static CostUnit of(String heading) {
    List<String> words = List.of(heading.toLowerCase(Locale.ROOT).split("\\P{L}+", -1));
    boolean timed = words.stream().anyMatch(TIMES::contains);
    for (String word : words) {
      // A lone letter, such as m, is more likely a length.
      if (Times.unit(word) > 0 && (timed || word.length() > 1)) {
        return new CostUnit(true, Times.unit(word));
      } else if (word.matches("kms?|kilomet(er|re)s?")) {
        return new CostUnit(false, 1000);
      } else if (word.matches("mi|miles?")) {
        return new CostUnit(false, MILE);
      }
    }
    return new CostUnit(timed, 1);
  }

  /** Returns whether a cell holds a cost, or says that there is none. */
  static boolean isCost(String cell) {
    return isHole(cell) || Decimals.isNumber(cell) || cell.matches("\\d+:\\d\\d:\\d\\d");
  }

  private static boolean isHole(String cell) {
    return HOLES.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** Returns a cell's cost, {@link Matrix#MISSING}, or NaN if it is neither. */
  double read(String cell, Decimals decimals, int line) {
    double cost = decimals.parse(cell, line) * factor;
    if (Double.isNaN(cost) && isHole(cell)) {
      return Matrix.MISSING;
    } else if (Double.isNaN(cost) && timed) {
      cost = Times.duration(cell, Double.NaN, number -> decimals.parse(number, line));
    }
    return cost >= 0 && Numbers.inRange(cost) ? cost : Double.NaN;
  }
}
