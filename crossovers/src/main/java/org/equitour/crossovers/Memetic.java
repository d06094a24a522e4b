package org.equitour.crossovers;

import jakarta.inject.Inject;
import java.util.List;
import java.util.SplittableRandom;
import org.equitour.api.Setting;
import org.equitour.api.search.Construction;
import org.equitour.api.search.Crossover;
import org.equitour.api.search.Network;
import org.equitour.api.search.Representation;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Run;
import org.equitour.api.search.Search;
import org.equitour.api.search.Solution;
import org.equitour.toolkit.Elite;

/**
 * A memetic search (Moscato 1989): children of random parents are repaired, improved, and replace
 * the worst members. A generation's children are made on all threads and admitted in a fixed order,
 * so runs repeat. A population that has stopped changing is drawn afresh.
 */
public final class Memetic implements Search {
  /** The settings. */
  public record Settings(
      @Setting(value = "20", min = 2, max = 10_000, doc = "The number of members") int population,
      @Setting(value = "route-exchange", doc = "How children are made") Crossover crossover,
      @Setting(
              value = "random-insertion",
              doc = "Builds the first members, and places the stops that a child lacks")
          Construction construction,
      @Setting(value = "descent", doc = "The search that improves each member and child")
          Search improve,
      @Setting(
              value = "500",
              min = 1,
              max = 1e9,
              doc = "The most iterations for each stop that improve one child")
          int sweeps,
      @Setting(
              value = "5",
              min = 1,
              max = 1e9,
              doc = "Generations without a new member before a restart")
          int patience) {}

  private final Network network;
  private final Representation representation;
  private final Settings settings;

  /** Creates the search for a problem. */
  @Inject
  public Memetic(Network network, Representation representation, Settings settings) {
    this.network = network;
    this.representation = representation;
    this.settings = settings;
  }

  @Override
  public Routes improve(Routes start, Run run) {
    Routes best = start;
    for (boolean first = true; !run.over(); first = false) {
      Elite population = new Elite(settings.population());
      boolean seeded = first;
      generation(
          population,
          start,
          run,
          (index, solution, random) -> {
            if (seeded && index == 0) {
              solution.load(start.stops());
            }
          });
      for (int idle = 0; idle < settings.patience() && population.size() > 1 && !run.over(); ) {
        boolean changed =
            generation(
                population, start, run, (index, child, random) -> mate(population, child, random));
        idle = changed ? 0 : idle + 1;
      }
      best = best.orBetter(population.get(0));
    }
    return best;
  }

  private void mate(Elite population, Solution child, SplittableRandom random) {
    int first = random.nextInt(population.size());
    int second = (first + 1 + random.nextInt(population.size() - 1)) % population.size();
    settings.crossover().cross(population.get(first), population.get(second), child, random);
  }

  /** Begins, completes and improves a population's worth of solutions; says if any was admitted. */
  private boolean generation(Elite population, Routes start, Run run, Origin origin) {
    double wanted =
        (double) settings.sweeps() * Math.max(1, network.stops()) * settings.population();
    List<Routes> children =
        run.fork(
            settings.population(),
            Math.min(1, wanted / Math.max(1, run.iterationsLeft())),
            (index, part) -> {
              if (part.over()) {
                return start;
              }
              Solution solution = representation.create();
              origin.begin(index, solution, part.random());
              settings.construction().complete(solution, part.random());
              part.spend(1);
              return settings.improve().improve(solution.snapshot(), part);
            });
    boolean changed = false;
    for (Routes child : children) {
      changed |= population.offer(child);
    }
    return changed;
  }

  /** Puts whatever a new solution inherits into it. */
  private interface Origin {
    void begin(int index, Solution solution, SplittableRandom random);
  }
}
