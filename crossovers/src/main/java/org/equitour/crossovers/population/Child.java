package org.equitour.crossovers.population;

import java.util.function.Supplier;

/**
 * A child that can be judged before it is built.
 *
 * @param parent the first parent
 * @param gain how much it beats that parent by; positive just if it is better
 */
public record Child<M>(M parent, double gain, Supplier<EdgeChange> change, Supplier<M> member) {
  /** Takes a child that is built already. */
  public static <M> Child<M> whole(Species<M> species, M parent, M member) {
    double gain = species.cost(parent) - species.cost(member);
    return new Child<>(
        parent,
        species.better(member, parent) ? Math.max(gain, Double.MIN_NORMAL) : Math.min(gain, 0),
        () -> EdgeChange.between(species.edges(parent), species.edges(member)),
        () -> member);
  }
}
