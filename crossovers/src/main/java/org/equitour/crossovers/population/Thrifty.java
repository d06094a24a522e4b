package org.equitour.crossovers.population;

import java.util.List;
import java.util.Objects;

/**
 * Of the children that beat their first parent, the one that gains most for each unit of diversity
 * that it costs takes that parent's place (Nagata and Kobayashi 2013, section 4).
 */
public enum Thrifty implements Survival, Diversity.Term {
  /** Diversity is the entropy of the edges, which values rare ones most. */
  ENTROPY,
  /** Diversity is the mean number of edges in which two members differ. */
  DISTANCE;

  @Override
  public double of(int users, int members) {
    double share = (double) users / members;
    return switch (this) {
      case ENTROPY -> users == 0 ? 0 : -share * StrictMath.log(share);
      case DISTANCE -> -0.5 * users * (users - 1);
    };
  }

  @Override
  public boolean gainsOnly() {
    return true;
  }

  @Override
  public <M> Selection<M> open(Population<M> population) {
    Diversity diversity = new Diversity(population, this);
    return (slot, children) -> admit(population, diversity, slot, children);
  }

  private static <M> boolean admit(
      Population<M> population, Diversity diversity, int slot, List<Child<M>> children) {
    Child<M> chosen = null;
    double highest = Double.NEGATIVE_INFINITY;
    for (Child<M> child : children) {
      if (child.gain() > 0) {
        double score = diversity.thrift(child.gain(), child.change().get());
        chosen = score > highest ? child : chosen;
        highest = Math.max(highest, score);
      }
    }
    if (chosen == null) {
      return false;
    }
    Species<M> species = population.species();
    M leaving = population.members().get(slot);
    M member = chosen.member().get();
    if (!species.better(member, leaving)) {
      return false;
    }
    Child<M> heir =
        Objects.equals(leaving, chosen.parent()) ? chosen : Child.whole(species, leaving, member);
    diversity.apply(heir.change().get());
    population.members().set(slot, member);
    return true;
  }
}
