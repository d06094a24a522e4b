package org.equitour.crossovers.population;

import java.util.Comparator;
import java.util.List;

/** The rules of survival that look at costs alone. */
public enum Replacement implements Survival {
  /** The best child takes its agent's slot, if it beats its first parent and the holder. */
  GREEDY,
  /** The best child takes its agent's slot, however bad it is. */
  ALWAYS,
  /** Each child takes the place of the worst member, if it is better and ties with none. */
  WORST;

  @Override
  public boolean gainsOnly() {
    return this == GREEDY;
  }

  @Override
  public <M> Selection<M> open(Population<M> population) {
    return (slot, children) -> {
      if (this != WORST) {
        return replaceHolder(population, slot, children);
      }
      boolean joined = false;
      for (Child<M> child : children) {
        joined |= replaceWorst(population, child.member().get());
      }
      return joined;
    };
  }

  private <M> boolean replaceHolder(Population<M> population, int slot, List<Child<M>> children) {
    return children.stream()
        .max(Comparator.comparingDouble(Child::gain))
        .filter(child -> this == ALWAYS || child.gain() > 0)
        .map(child -> child.member().get())
        .filter(
            member ->
                this == ALWAYS
                    || population.species().better(member, population.members().get(slot)))
        .map(member -> population.members().set(slot, member))
        .isPresent();
  }

  private static <M> boolean replaceWorst(Population<M> population, M child) {
    Species<M> species = population.species();
    List<M> members = population.members();
    int worst = 0;
    for (int slot = 0; slot < members.size(); slot++) {
      if (!species.better(child, members.get(slot)) && !species.better(members.get(slot), child)) {
        return false;
      }
      worst = population.better(worst, slot) ? slot : worst;
    }
    boolean better = species.better(child, members.get(worst));
    if (better) {
      members.set(worst, child);
    }
    return better;
  }
}
