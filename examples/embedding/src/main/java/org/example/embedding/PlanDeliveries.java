package org.example.embedding;

import java.time.Duration;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Problem;
import org.equitour.api.model.Route;
import org.equitour.engine.Equitour;
import org.equitour.engine.SolveOptions;

/** Shares five stops between two vehicles, so that the last one is back earliest. */
public final class PlanDeliveries {
  private PlanDeliveries() {}

  public static void main(String[] args) {
    Problem problem =
        Problem.builder()
            .place("depot", 0, 0)
            .place("bakery", 0, 30)
            .place("cafe", 40, 30)
            .place("deli", 40, 0)
            .place("hotel", -30, 0)
            .place("school", -30, -40)
            .vehicles(2)
            .objective("min-max")
            .build();
    SolveOptions options = SolveOptions.defaults().timeLimit(Duration.ofSeconds(2));
    Plan plan = Equitour.create().solve(problem, options);
    for (Route route : plan.routes()) {
      System.out.println(route.vehicle() + ": " + route.stops() + " " + route.distance());
    }
    System.out.println("longest: " + plan.value().orElseThrow());
  }
}
