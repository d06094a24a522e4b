package org.equitour.crossovers.population;

import java.util.List;
import java.util.SplittableRandom;
import org.equitour.api.Kind;

/** Chooses the parents of a generation. All are read before any member is replaced. */
@Kind("mating")
public interface Mating {
  /** Two parents: the memory of the first agent, and the current member of the second. */
  record Pair(Structure.Agent first, Structure.Agent second) {}

  /** Returns one or more pairs from the groups of a {@link Structure}. */
  List<Pair> pairs(List<List<Structure.Agent>> groups, SplittableRandom random);
}
