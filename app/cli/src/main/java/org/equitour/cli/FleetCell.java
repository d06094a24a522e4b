package org.equitour.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.equitour.api.InputException;
import org.equitour.api.model.Problem;
import org.equitour.api.model.Vehicle;
import org.equitour.toolkit.text.Accents;

/**
 * A fleet in one cell of a suite: {@code 2*7:5-10} is two vehicles at 7 with 5 to 10 stops each.
 */
final class FleetCell {
  private static final Pattern ITEM =
      Pattern.compile("(?:([1-9]\\d{0,8})\\*)?([^*:]+)(?::(\\d{1,9})-(\\d{1,9}))?");

  private FleetCell() {}

  /** Returns the vehicles of items that spaces part, numbered from 1. */
  static List<Vehicle> parse(String cell, String place) {
    List<Vehicle> fleet = new ArrayList<>();
    for (String text : cell.split("\\s+", -1)) {
      Matcher item = ITEM.matcher(text);
      if (!item.matches()) {
        throw new InputException(
            "%s: fleet holds '%s'; give items such as 7, 2*7 or 2*7:5-10, for two vehicles at 7 with 5 to 10 stops"
                .formatted(place, Text.printable(text)));
      }
      int count = item.group(1) == null ? 1 : Integer.parseInt(item.group(1));
      if (fleet.size() + count > Problem.MAX_VEHICLES) {
        throw new InputException(
            "%s: fleet holds over %d vehicles; give fewer".formatted(place, Problem.MAX_VEHICLES));
      }
      for (int i = 0; i < count; i++) {
        Vehicle vehicle =
            Vehicle.named(String.valueOf(fleet.size() + 1)).from(Accents.joined(item.group(2)));
        fleet.add(
            item.group(3) == null
                ? vehicle
                : vehicle.withStops(
                    Integer.parseInt(item.group(3)), Integer.parseInt(item.group(4))));
      }
    }
    return fleet;
  }
}
