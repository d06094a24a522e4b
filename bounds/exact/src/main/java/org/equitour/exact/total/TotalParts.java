package org.equitour.exact.total;

import java.util.Objects;
import org.equitour.api.Registry;
import org.equitour.api.exact.ExactModel;
import org.equitour.api.tour.Transformation;

/** Registers the components of this package. */
public final class TotalParts {
  private TotalParts() {}

  /** Adds them all, and their presets. */
  public static void register(Registry registry) {
    registry.add(
        ExactModel.class,
        "countdown",
        "Branch and cut for the total, with any depots and limits on stops",
        Countdown.class);
    registry.add(
        ExactModel.class,
        "node-currents",
        "A compact programme for the total, in which currents bring each vehicle to its own depot",
        NodeCurrents.class);
    registry.add(
        ExactModel.class,
        "ring-assignment",
        "The total under limits on stops, as an assignment problem on position-copies",
        RingAssignment.class);
    registry.add(
        ExactModel.class,
        "flows",
        "The total under limits on stops, by a flow of one unit to each stop",
        Flows.class);
    registry.add(
        Transformation.class,
        "position-copies",
        "Any fleet with limits on stops as one asymmetric tour, by way of a generalised one",
        PositionCopies.class);
    addPreset(
        registry,
        "node-currents",
        "Burger, Su and De Schutter: a compact programme that proves the total from several depots");
    addPreset(
        registry,
        "node-balanced-atsp",
        "Martinez-Sykora and Bektas: proves the total under limits on stops, as an asymmetric tour");
  }

  private static void addPreset(Registry registry, String name, String description) {
    registry.addPreset(
        name, description, Objects.requireNonNull(TotalParts.class.getResource(name + ".yaml")));
  }
}
