package org.equitour.presets;

import java.net.URL;
import java.util.Objects;
import org.equitour.api.Plugin;
import org.equitour.api.Registry;

/** The presets, which name components of several plugins. */
public final class PresetsPlugin implements Plugin {
  @Override
  public String name() {
    return "presets";
  }

  @Override
  public void register(Registry registry) {
    add(registry, "default", "A race of annealed string removal; the best for most problems");
    add(registry, "descent", "One descent from the start: quick and rough");
    add(registry, "memetic", "Route exchange with a descent on every child; two or more vehicles");
  }

  private static void add(Registry registry, String name, String description) {
    URL yaml = Objects.requireNonNull(PresetsPlugin.class.getResource(name + ".yaml"), name);
    registry.addPreset(name, description, yaml);
  }
}
