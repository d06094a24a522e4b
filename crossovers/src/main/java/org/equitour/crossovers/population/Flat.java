package org.equitour.crossovers.population;

import java.util.List;
import java.util.stream.IntStream;

/** One group, with one member for each agent. */
public final class Flat implements Structure {
  @Override
  public List<List<Agent>> groups(int slots) {
    return List.of(IntStream.range(0, slots).mapToObj(slot -> new Agent(slot, slot)).toList());
  }
}
