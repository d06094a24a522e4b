package org.equitour.crossovers.population;

import org.equitour.api.Registry;

/** Registers the components of this package. */
public final class PopulationParts {
  private PopulationParts() {}

  /** Adds them all. */
  public static void register(Registry registry) {
    registry.addInstance(Structure.class, "flat", "Any member may meet any other", new Flat());
    registry.add(
        Structure.class,
        "tree",
        "Agents in a tree, whose best members rise through their pockets",
        Tree.class);
    registry.addInstance(
        Mating.class, "ring", "Each agent with the next in a random ring", new RingMating());
    registry.add(Mating.class, "random", "Pairs drawn at random", RandomMating.class);
    registerSurvival(registry);
    registerStopping(registry);
  }

  private static void registerSurvival(Registry registry) {
    registry.addInstance(
        Survival.class, "greedy", "The best child replaces a worse parent", Replacement.GREEDY);
    registry.addInstance(
        Survival.class,
        "entropy",
        "The child that gains most for the edge entropy that it costs replaces a worse parent",
        Thrifty.ENTROPY);
    registry.addInstance(
        Survival.class,
        "distance",
        "The child that gains most for the mean distance that it costs replaces a worse parent",
        Thrifty.DISTANCE);
    registry.addInstance(
        Survival.class,
        "always",
        "The best child replaces its agent's current member, even a better one",
        Replacement.ALWAYS);
    registry.addInstance(
        Survival.class,
        "replace-worst",
        "Each child that is no clone replaces the worst member, if that is worse",
        Replacement.WORST);
  }

  private static void registerStopping(Registry registry) {
    registry.add(Stopping.class, "stagnation", "No new best member for a while", Stagnation.class);
    registry.add(
        Stopping.class, "converged", "All members are about equally good", Converged.class);
    registry.add(Stopping.class, "unchanged", "No new member for a while", Unchanged.class);
    registry.add(Stopping.class, "age", "A number of generations", Age.class);
  }
}
