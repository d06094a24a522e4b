package org.equitour.crossovers.population;

import jakarta.inject.Inject;
import java.util.function.Predicate;
import org.equitour.api.Setting;

/** The built-in reasons to end a stage. */
public final class Stoppings {
  private Stoppings() {}

  /** No new best member for a while, which is longer in a long stage (Nagata, Kobayashi 2013). */
  public static final class Stagnation implements Stopping {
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

  /** The members are all about as good as the best. */
  public static final class Converged implements Stopping {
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

  /** No child has joined for a while. */
  public static final class Unchanged implements Stopping {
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

  /** A number of generations that may grow with the problem (Buriol, Franca and Moscato 2004). */
  public static final class Age implements Stopping {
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
}
