package org.equitour.crossovers.population;

import jakarta.inject.Inject;
import java.util.function.Predicate;
import org.equitour.api.Setting;

/** The members are all about as good as the best. */
public final class Converged implements Stopping {
  /** The settings. */
  public record Settings(
      @Setting(
              value = "0",
              min = 0,
              max = 1,
              doc = "The share by which the mean cost may exceed the least")
          double spread) {}

  private final double spread;

  /** Creates the rule. */
  @Inject
  public Converged(Settings settings) {
    spread = settings.spread();
  }

  @Override
  public Predicate<Progress> open() {
    return progress -> converged(progress.population());
  }

  private <M> boolean converged(Population<M> population) {
    double least = population.species().cost(population.best());
    double excess = 0;
    for (int slot = 0; slot < population.size(); slot++) {
      excess += Math.abs(population.cost(slot) - least);
    }
    return excess <= spread * Math.abs(least) * population.size();
  }
}
