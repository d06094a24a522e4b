package org.equitour.crossovers.population;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.equitour.api.Setting;

/**
 * Agents in a tree, each of which remembers a good member in its pocket (Buriol, Franca and Moscato
 * 2004). A leader and the agents just below it form a group. Agent a has its pocket in slot 2a, and
 * its current member in the next.
 */
public final class Tree implements Structure {
  /** The settings. */
  public record Settings(
      @Setting(value = "3", min = 2, max = 100, doc = "The agents below each leader") int degree) {}

  private final int degree;

  /** Creates the structure. */
  @Inject
  public Tree(Settings settings) {
    degree = settings.degree();
  }

  @Override
  public int slots(int agents) {
    return 2 * agents;
  }

  @Override
  public List<List<Agent>> groups(int slots) {
    List<List<Agent>> groups = new ArrayList<>();
    for (int pocket = 0; pocket < slots; pocket += 2) {
      Agent agent = new Agent(pocket, Math.min(pocket + 1, slots - 1));
      if (pocket > 0) {
        groups.get(elder(pocket) / 2).add(agent);
      }
      if (pocket == 0 || degree * pocket + 2 < slots) {
        groups.add(new ArrayList<>(List.of(agent)));
      }
    }
    return groups;
  }

  @Override
  public int elder(int slot) {
    return slot < 2 ? NO_ELDER : (slot / 2 - 1) / degree * 2 + slot % 2;
  }

  /** A better current member goes into its pocket, and then better pockets rise. */
  @Override
  public void arrange(Population<?> population) {
    for (int current = 1; current < population.size(); current += 2) {
      if (population.better(current, current - 1) && !pocketed(population, current)) {
        population.swap(current, current - 1);
      }
    }
    for (int pocket = (population.size() - 1) / 2 * 2; pocket > 0; pocket -= 2) {
      if (population.better(pocket, elder(pocket))) {
        population.swap(pocket, elder(pocket));
      }
    }
  }

  private static boolean pocketed(Population<?> population, int slot) {
    return IntStream.iterate(0, pocket -> pocket < population.size(), pocket -> pocket + 2)
        .anyMatch(pocket -> !population.better(pocket, slot) && !population.better(slot, pocket));
  }
}
