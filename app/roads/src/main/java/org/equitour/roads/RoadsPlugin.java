package org.equitour.roads;

import org.equitour.api.ApiVersion;
import org.equitour.api.Plugin;
import org.equitour.api.Registry;
import org.equitour.api.io.RoadProfile;

/** Offers the road profiles. No library is loaded until one of them reads a file. */
@ApiVersion(ApiVersion.CURRENT)
public final class RoadsPlugin implements Plugin {
  @Override
  public String name() {
    return "roads";
  }

  @Override
  public void register(Registry registry) {
    registry.add(
        RoadProfile.class, "car", "The fastest way on roads open to cars", OsmProfile.Car.class);
    registry.add(
        RoadProfile.class,
        "bicycle",
        "The fastest way on roads and paths open to bicycles",
        OsmProfile.Bicycle.class);
    registry.add(
        RoadProfile.class,
        "foot",
        "The fastest walk, in either direction of a one-way street",
        OsmProfile.Foot.class);
  }
}
