package org.equitour.crossovers.population;

import jakarta.inject.Inject;
import java.util.function.Predicate;
import org.equitour.api.Setting;

/** No new best member for a while, which is longer in a long stage (Nagata, Kobayashi 2013). */
public final class Stagnation implements Stopping {
  /** The settings. */
  public record Settings(
      @Setting(value = "50", min = 1, max = 1e9, doc = "Generations without a new best member")
          int generations,
      @Setting(
              value = "0.1",
              min = 0,
              max = 100,
              doc = "Or, if more, this share of the stage's age when that first happens")
          double share) {}

  private final Settings settings;

  /** Creates the rule. */
  @Inject
  public Stagnation(Settings settings) {
    this.settings = settings;
  }

  @Override
  public Predicate<Progress> open() {
    return new Predicate<>() {
      private int age;

      @Override
      public boolean test(Progress progress) {
        if (age == 0 && progress.stuck() >= settings.generations()) {
          age = progress.generations();
        }
        return age > 0 && progress.stuck() >= (int) (settings.share() * age);
      }
    };
  }
}
