package org.equitour.crossovers;

import org.equitour.api.Plugin;
import org.equitour.api.Registry;
import org.equitour.api.search.Crossover;
import org.equitour.api.search.Search;
import org.equitour.api.tour.TourSearch;
import org.equitour.crossovers.arcs.ArcParts;
import org.equitour.crossovers.eax.EaxParts;
import org.equitour.crossovers.grouping.GroupingParts;
import org.equitour.crossovers.multiroute.MultiRouteEax;
import org.equitour.crossovers.partition.PartitionParts;
import org.equitour.crossovers.population.BiasedFitness;
import org.equitour.crossovers.population.PopulationParts;
import org.equitour.crossovers.population.Survival;
import org.equitour.crossovers.rounds.Recombination;
import org.equitour.crossovers.tours.TourMemetic;

/** The built-in crossovers and population searches. */
public final class CrossoversPlugin implements Plugin {
  @Override
  public String name() {
    return "crossovers";
  }

  @Override
  public void register(Registry registry) {
    registry.add(
        Crossover.class,
        "route-exchange",
        "Some routes of one parent, and the others from the second",
        RouteExchange.class);
    registry.add(
        Crossover.class,
        "multi-route-eax",
        "Takes alternating cycles of edges from the second parent, and mends the routes",
        MultiRouteEax.class);
    registry.add(
        Search.class,
        "memetic",
        "A population whose children are each improved by a search",
        Memetic.class);
    registry.add(
        TourSearch.class, "memetic", "A population of tours, bred in stages", TourMemetic.class);
    registry.add(
        Search.class,
        "recombine",
        "Anneals many plans briefly, and breeds them by edge assembly, in rounds",
        Recombination.class);
    PopulationParts.register(registry);
    registry.add(
        Survival.class,
        "biased-fitness",
        "Children that are no clones join, until a cut by the ranks of cost and of diversity",
        BiasedFitness.class);
    EaxParts.register(registry);
    ArcParts.register(registry);
    PartitionParts.register(registry);
    GroupingParts.register(registry);
  }
}
