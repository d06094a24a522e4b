package org.equitour.formats.table;

import org.equitour.api.io.Source;
import org.equitour.api.model.Fleet;
import org.equitour.api.model.Problem;
import org.equitour.api.model.Vehicle;
import org.equitour.toolkit.text.Excerpts;

/** Scoring a route from another depot than the one it names would be a silent misreading. */
public final class RouteEnds {
  private RouteEnds() {}

  /**
   * Throws an {@code InputException} if the problem has the vehicle, but with another place.
   *
   * @param which "start" or "end"
   * @param stated a place's id, or {@link Vehicle#OPEN}
   */
  public static void check(
      Source source, int line, Problem problem, String vehicle, String which, String stated) {
    Fleet fleet = problem.fleet();
    int index = fleet.indexOf(vehicle);
    if (index < 0) {
      return;
    }
    int place = which.equals(Visit.START) ? fleet.start(index) : fleet.end(index);
    String actual = place == Fleet.OPEN ? Vehicle.OPEN : problem.places().get(place).id();
    if (!actual.equals(stated)) {
      throw source.error(
          line,
          "the %s of vehicle %s is %s in the plan, but %s in the problem; give the --depot or --fleet that the plan was made with"
              .formatted(which, Excerpts.quote(vehicle), shown(stated), shown(actual)));
    }
  }

  private static String shown(String place) {
    return place.equals(Vehicle.OPEN) ? "open" : Excerpts.quote(place);
  }
}
