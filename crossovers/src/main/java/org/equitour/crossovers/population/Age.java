package org.equitour.crossovers.population;

import jakarta.inject.Inject;
import java.util.function.Predicate;
import org.equitour.api.Setting;

/** A number of generations that may grow with the problem (Buriol, Franca and Moscato 2004). */
public final class Age implements Stopping {
  /** The settings. */
  public record Settings(
      @Setting(value = "100", min = 0, max = 1e9, doc = "Generations for any problem")
          int generations,
      @Setting(
              value = "0",
              min = 0,
              max = 1e6,
              doc = "Further generations, times the natural logarithm of the stops")
          double growth) {}

  private final Settings settings;

  /** Creates the rule. */
  @Inject
  public Age(Settings settings) {
    this.settings = settings;
  }

  @Override
  public Predicate<Progress> open() {
    return progress -> {
      double logarithm = StrictMath.log(Math.max(1, progress.population().species().stops()));
      return progress.generations()
          >= settings.generations() + (int) (settings.growth() * logarithm);
    };
  }
}
