package org.example.plugin;

import org.equitour.api.ApiVersion;
import org.equitour.api.Plugin;
import org.equitour.api.Registry;
import org.equitour.api.search.Neighborhood;
import org.equitour.api.search.Objective;
import org.equitour.api.search.Variant;

/** Offers the three components. META-INF/services names this class. */
@ApiVersion(ApiVersion.CURRENT)
public final class ExamplePlugin implements Plugin {
  @Override
  public String name() {
    return "example";
  }

  @Override
  public void register(Registry registry) {
    registry.add(Variant.class, "backhauls", "All deliveries before any pickup", Backhauls.class);
    registry.add(Objective.class, "overtime", "The least pay, with dear overtime", Overtime.class);
    registry.add(Neighborhood.class, "rotation", "Starts a route at another stop", Rotation.class);
  }
}
