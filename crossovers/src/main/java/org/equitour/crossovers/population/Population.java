package org.equitour.crossovers.population;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** One or more members in numbered slots. One thread uses it. */
public final class Population<M> {
  private final Species<M> species;
  private final List<M> members;

  /** Puts members into slots, in their order. */
  public Population(Species<M> species, List<M> members) {
    this.species = species;
    this.members = new ArrayList<>(members);
  }

  /** Returns what the members are. */
  public Species<M> species() {
    return species;
  }

  /** Returns the members by slot. A {@link Survival} may change this list. */
  public List<M> members() {
    return members;
  }

  /** Returns the number of slots. */
  public int size() {
    return members.size();
  }

  /** Returns the cost of the member in a slot. */
  public double cost(int slot) {
    return species.cost(members.get(slot));
  }

  /** Returns whether the member in one slot is strictly better than that in another. */
  public boolean better(int slot, int other) {
    return species.better(members.get(slot), members.get(other));
  }

  /** Exchanges the members of two slots. */
  public void swap(int slot, int other) {
    Collections.swap(members, slot, other);
  }

  /** Returns the first of the best members. */
  public M best() {
    M best = members.get(0);
    for (M member : members) {
      best = species.better(member, best) ? member : best;
    }
    return best;
  }

  /** Returns up to so many of the cheapest members, no two of which have the same edges. */
  List<M> bestDistinct(int count) {
    LongSet seen = new LongOpenHashSet();
    return members.stream()
        .sorted(Comparator.comparingDouble(species::cost))
        .filter(member -> seen.add(fingerprint(member)))
        .limit(count)
        .toList();
  }

  /** Comparing the edges pair by pair would take too long where many members tie. */
  private long fingerprint(M member) {
    long sum = Double.doubleToLongBits(species.cost(member));
    for (long edge : species.edges(member)) {
      sum += HashCommon.murmurHash3(edge);
    }
    return sum;
  }

  /** Returns how many edges of one member the other lacks. */
  public int distance(M one, M other) {
    return EdgeChange.between(species.edges(one), species.edges(other)).removed().length;
  }
}
