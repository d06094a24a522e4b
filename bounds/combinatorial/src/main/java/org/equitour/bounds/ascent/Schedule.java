package org.equitour.bounds.ascent;

/** The step rules that an {@link Ascent} can follow. */
public enum Schedule {
  /** Steps with momentum, which adapt to each node and each cluster. */
  MOMENTUM,
  /** Volgenant and Jonker's parabola. */
  VOLGENANT_JONKER,
  /** Held, Wolfe and Crowder's steps towards a target; their number is that of the first block. */
  HELD_WOLFE_CROWDER,
  /** Helsgaun's periods; the number of steps is that of the first. */
  HELSGAUN;

  /** Helsgaun's n / 2 is too short for a few dozen cities. */
  private static final int SHORTEST_PERIOD = 100;

  /** Returns the published number of steps for so many cities, or else the one given. */
  public int usualSteps(int cities, int unpublished) {
    return switch (this) {
      case MOMENTUM -> unpublished;
      case VOLGENANT_JONKER -> (int) Math.round(28 * StrictMath.pow(cities, 0.62));
      case HELD_WOLFE_CROWDER -> 2 * cities;
      case HELSGAUN -> Math.max(SHORTEST_PERIOD, cities / 2);
    };
  }

  /** Returns the rule for an ascent that has just begun. */
  StepRule start(Ascent ascent, double typicalEdge, int steps) {
    int nodes = ascent.tree().nodes();
    return switch (this) {
      case MOMENTUM -> new MomentumSteps(ascent.tree(), typicalEdge, steps);
      case VOLGENANT_JONKER -> new VolgenantJonkerSteps(nodes, steps);
      case HELD_WOLFE_CROWDER -> new HeldWolfeCrowderSteps(ascent::bound, typicalEdge, steps);
      case HELSGAUN -> new HelsgaunSteps(nodes, typicalEdge, steps);
    };
  }
}
