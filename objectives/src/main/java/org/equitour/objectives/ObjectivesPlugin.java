package org.equitour.objectives;

import org.equitour.api.Plugin;
import org.equitour.api.Registry;
import org.equitour.api.search.Objective;

/** The built-in objectives. */
public final class ObjectivesPlugin implements Plugin {
  @Override
  public String name() {
    return "objectives";
  }

  @Override
  public void register(Registry registry) {
    registry.add(Objective.class, "min-sum", "The least total workload", MinSum.class);
    registry.add(
        Objective.class,
        "min-max",
        "The least largest workload, so the last vehicle finishes earliest; ties by total",
        MinMax.class);
    registry.add(
        Objective.class,
        "weighted-min-max",
        "As min-max, with each workload times the largest weight of its stops; ties by travel",
        WeightedMinMax.class);
  }
}
