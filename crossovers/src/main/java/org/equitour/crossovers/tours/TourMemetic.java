package org.equitour.crossovers.tours;

import jakarta.inject.Inject;
import java.util.List;
import org.equitour.api.Setting;
import org.equitour.api.search.Run;
import org.equitour.api.tour.TourCrossover;
import org.equitour.api.tour.TourListener;
import org.equitour.api.tour.TourSearch;
import org.equitour.api.tour.Tsp;
import org.equitour.crossovers.population.Evolution;
import org.equitour.crossovers.population.Mating;
import org.equitour.crossovers.population.Scheme;
import org.equitour.crossovers.population.Stopping;
import org.equitour.crossovers.population.Structure;
import org.equitour.crossovers.population.Survival;
import org.equitour.toolkit.tour.Places;

/** A population of tours. The defaults are the genetic algorithm of Nagata and Kobayashi (2013). */
public final class TourMemetic implements TourSearch {
  /** The settings. */
  public record Settings(
      @Setting(value = "300", min = 2, max = 10_000, doc = "The number of agents") int population,
      @Setting(
              value = "false",
              doc = "Whether to use fewer agents, so as to converge by the end of the budget")
          boolean fitBudget,
      @Setting(value = "flat", doc = "Who may meet whom") Structure structure,
      @Setting(value = "ring", doc = "How parents are paired") Mating mating,
      @Setting(value = "entropy", doc = "Which children join the population") Survival survival,
      @Setting(value = "[stagnation, converged]", doc = "Any of these ends a stage")
          List<Stopping> stopping,
      @Setting(value = "[]", doc = "Searches that improve the start, before it becomes a member")
          List<TourSearch> opening,
      @Setting(value = "[two-opt]", doc = "Searches that turn a random tour into a member, in turn")
          List<TourSearch> build,
      @Setting(
              value = "[eax, 'eax:rule=block2']",
              min = 1,
              doc = "How children are made, in each stage")
          List<TourCrossover> crossovers,
      @Setting(value = "30", min = 1, max = 10_000, doc = "The most children of a pair")
          int children,
      @Setting(value = "0", min = 0, max = 1, doc = "The chance that a child has one city moved")
          double mutation,
      @Setting(value = "[]", doc = "Searches that improve each child where it is new, in turn")
          List<TourSearch> improve,
      @Setting(
              value = "100",
              min = 1,
              max = 1e9,
              doc = "The most iterations for each city that go into a member or a pair's children")
          int sweeps,
      @Setting(
              value = "1",
              min = 0,
              max = 1e9,
              doc = "Populations that evolve in turn; 0 for as many as the budget allows")
          int runs,
      @Setting(
              value = "30",
              min = 0,
              max = 1000,
              doc = "Members of each of the last ten runs that repeat the last stage together")
          int merge) {}

  private final Settings settings;
  private final Scheme scheme;

  /** Creates the search. */
  @Inject
  public TourMemetic(Settings settings) {
    this.settings = settings;
    scheme =
        new Scheme(
            settings.structure(),
            settings.mating(),
            settings.survival(),
            settings.stopping(),
            settings.population(),
            settings.fitBudget(),
            settings.sweeps(),
            settings.runs(),
            settings.merge());
  }

  @Override
  public Prepared prepare(Tsp tsp, Run run, TourListener listener) {
    return Places.prepare(this::prepareDistinct, tsp, run, listener);
  }

  private Prepared prepareDistinct(Tsp tsp, Run run, TourListener listener) {
    if (tsp.size() < 3) {
      return (start, part) -> start;
    }
    List<Prepared> opening =
        settings.opening().stream().map(each -> each.prepare(tsp, run, listener)).toList();
    TourSpecies species = new TourSpecies(tsp, settings, run, listener);
    return (start, part) -> {
      int[] tour = start;
      for (Prepared search : opening) {
        tour = search.improve(tour, part);
      }
      return new Evolution<>(species, scheme, Tour.of(tsp, tour), part).evolve().cities();
    };
  }
}
