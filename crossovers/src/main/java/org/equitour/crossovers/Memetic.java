package org.equitour.crossovers;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import org.equitour.api.Setting;
import org.equitour.api.search.Construction;
import org.equitour.api.search.Crossover;
import org.equitour.api.search.Network;
import org.equitour.api.search.Representation;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Run;
import org.equitour.api.search.Search;
import org.equitour.crossovers.grouping.SharedStops;
import org.equitour.crossovers.population.Evolution;
import org.equitour.crossovers.population.Mating;
import org.equitour.crossovers.population.Renewal;
import org.equitour.crossovers.population.Scheme;
import org.equitour.crossovers.population.Stopping;
import org.equitour.crossovers.population.Structure;
import org.equitour.crossovers.population.Survival;
import org.equitour.crossovers.population.Unchanged;

/**
 * A memetic search of plans (Moscato 1989). By default, children of random parents are repaired,
 * improved, and replace the worst members. A population that has stopped changing is drawn afresh.
 */
public final class Memetic implements Search {
  /** The settings. */
  public record Settings(
      @Setting(value = "20", min = 2, max = 10_000, doc = "The number of agents") int population,
      @Setting(value = "route-exchange", doc = "How children are made") Crossover crossover,
      @Setting(
              value = "random-insertion",
              doc = "Builds the first members, and places the stops that a child lacks")
          Construction construction,
      @Setting(value = "[]", doc = "Further constructions; each first member draws one of all")
          List<Construction> founders,
      @Setting(value = "descent", doc = "The search that improves each member and child")
          Search improve,
      @Setting(
              value = "500",
              min = 1,
              max = 1e9,
              doc = "The most iterations for each stop that go into a member or a pair's children")
          int sweeps,
      @Setting(
              value = "5",
              min = 1,
              max = 1e9,
              doc = "Generations without a new member before a restart")
          int patience,
      @Setting(value = "flat", doc = "Who may meet whom") Structure structure,
      @Setting(value = "random", doc = "How parents are paired") Mating mating,
      @Setting(value = "replace-worst", doc = "Which children join the population")
          Survival survival,
      @Setting(value = "[]", doc = "Further reasons for a restart") List<Stopping> stopping,
      @Setting(
              value = "1",
              min = 1,
              max = 10_000,
              doc = "The children of a pair; the best, if the crossover ranks them")
          int children,
      @Setting(value = "[]", doc = "Further searches for a child that beats every plan so far")
          List<Search> refine,
      @Setting(
              value = "0",
              min = 0,
              max = 1e9,
              doc = "Children without a new best before some members are rebuilt; 0 for never")
          int renewAfter,
      @Setting(value = "0.5", min = 0, max = 1, doc = "The share of the members that is rebuilt")
          double renew,
      @Setting(
              value = "1",
              min = 0,
              max = 1,
              doc = "The share of its shared stops that such a member loses; 1 builds it anew")
          double ruin) {}

  private final Network network;
  private final Representation representation;
  private final Settings settings;
  private final SharedStops shared;

  /** Creates the search for a problem. */
  @Inject
  public Memetic(Network network, Representation representation, Settings settings) {
    this.network = network;
    this.representation = representation;
    this.settings = settings;
    shared = new SharedStops(network);
  }

  @Override
  public Routes improve(Routes start, Run run) {
    List<Stopping> stopping = new ArrayList<>(settings.stopping());
    stopping.add(new Unchanged(new Unchanged.Settings(settings.patience())));
    Scheme scheme =
        new Scheme(
            settings.structure(),
            settings.mating(),
            new Renewal(
                settings.survival(),
                settings.renewAfter(),
                settings.renew(),
                settings.sweeps(),
                run),
            stopping,
            settings.population(),
            /* fitBudget= */ false,
            settings.sweeps(),
            /* runs= */ 0,
            /* merge= */ 0);
    PlanSpecies species = new PlanSpecies(network, representation, settings, shared, start);
    return new Evolution<>(species, scheme, start, run).evolve().orBetter(species.incumbent());
  }
}
