package org.equitour.crossovers.population;

import jakarta.inject.Inject;
import java.util.function.Predicate;
import org.equitour.api.Setting;

/** No child has joined for a while. */
public final class Unchanged implements Stopping {
  /** The settings. */
  public record Settings(
      @Setting(value = "5", min = 1, max = 1e9, doc = "Generations without a new member")
          int generations) {}

  private final int generations;

  /** Creates the rule. */
  @Inject
  public Unchanged(Settings settings) {
    generations = settings.generations();
  }

  @Override
  public Predicate<Progress> open() {
    return progress -> progress.unchanged() >= generations;
  }
}
