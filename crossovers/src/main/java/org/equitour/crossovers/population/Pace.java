package org.equitour.crossovers.population;

import java.util.Comparator;
import java.util.List;
import org.equitour.api.search.Run;

/**
 * Sizes one population by the budget. One that ends before it has converged is far worse than a
 * smaller one that does converge.
 *
 * <p>The generations that it needs are in proportion to the edges in which its founders differ. The
 * size is first chosen from that and a guess at the cost of a pair. Later the cost is measured, and
 * the worst members leave whenever the rest of the budget would not do.
 */
final class Pace {
  /** The share of the budget after which any population goes on with the members that it has. */
  private static final double FOUNDING = 0.5;

  /** Generations for each edge of difference: in all, and at the least from any point on. */
  private static final double IN_ALL = 0.35;

  private static final double AT_LEAST = 0.13;
  private static final int LAST_GENERATIONS = 15;

  /** The guess, in iterations, which suits the edge assembly crossover. */
  private static final double PAIR = 2;

  private static final double PAIR_PER_STOP = 0.004;

  /** The share of the budget between two reviews. */
  private static final double REVIEW = 0.03;

  private static final int SAMPLE = 6;
  private static final int FEWEST = 4;

  private final Run run;
  private final boolean fit;
  private final double began;

  /** The run's progress at the last review, and the members that have bred since. */
  private double reviewed;

  private long bred;

  /** The generations that the founders were thought to need, less those that have passed. */
  private double planned;

  /** Without {@code fit}, the size yields to the budget only while members are founded. */
  Pace(Run run, boolean fit) {
    this.run = run;
    this.fit = fit;
    began = run.progress();
  }

  /** Returns how many members to found in all, given the first few. */
  int size(Population<?> founders, int most) {
    reviewed = run.progress();
    double each = (reviewed - began) / founders.size();
    double size = each > 0 ? FOUNDING * (1 - began) / each : most;
    if (fit) {
      planned = IN_ALL * difference(founders);
      double pair = PAIR + PAIR_PER_STOP * founders.species().stops();
      each +=
          (planned + LAST_GENERATIONS) * pair / Math.max(1, run.iterationsLeft()) * (1 - reviewed);
      size = Math.min(size, Math.max(FEWEST, (1 - began) / each));
    }
    return (int) Math.min(most, size);
  }

  /** May remove members before a generation, and returns whether it did. */
  <M> boolean cull(Population<M> population) {
    List<M> members = population.members();
    int before = members.size();
    double progress = run.progress();
    if (fit && bred > 0 && progress - reviewed >= REVIEW * (1 - began)) {
      double needed = Math.max(planned, AT_LEAST * difference(population)) + LAST_GENERATIONS;
      double each = needed * (progress - reviewed) / (double) bred;
      int affordable = (int) Math.max(FEWEST, (1 - progress) / each);
      // A pause of the machine must not cost most of the population.
      int kept = Math.max(affordable, before * 3 / 4);
      if (kept < before) {
        members.sort(Comparator.comparingDouble(population.species()::cost));
        members.subList(kept, before).clear();
      }
      reviewed = progress;
      bred = 0;
    }
    planned--;
    bred += members.size();
    return members.size() < before;
  }

  /** Returns the mean distance within a sample, which leaves out the start if it can. */
  private static <M> double difference(Population<M> population) {
    List<M> members = population.members();
    int pairs = Math.min(SAMPLE, members.size() - 1);
    double edges = 0;
    for (int i = members.size() - pairs; i < members.size(); i++) {
      edges += population.distance(members.get(i - 1), members.get(i));
    }
    return edges / pairs;
  }
}
