package org.equitour.neighborhoods;

import org.equitour.api.Plugin;
import org.equitour.api.Registry;
import org.equitour.api.search.Candidates;
import org.equitour.api.search.Construction;
import org.equitour.api.search.Neighborhood;
import org.equitour.api.search.Representation;
import org.equitour.api.search.Search;
import org.equitour.neighborhoods.candidates.Alpha;
import org.equitour.neighborhoods.candidates.Nearest;
import org.equitour.neighborhoods.candidates.Quadrant;
import org.equitour.neighborhoods.croes.CroesParts;
import org.equitour.neighborhoods.fouropt.FourOptParts;
import org.equitour.neighborhoods.grasp.GraspParts;
import org.equitour.neighborhoods.insertion.RandomInsertion;
import org.equitour.neighborhoods.insertion.Savings;
import org.equitour.neighborhoods.insertion.StringRemoval;
import org.equitour.neighborhoods.insertion.Sweep;
import org.equitour.neighborhoods.kopt.KOptParts;
import org.equitour.neighborhoods.linked.LinkedLists;
import org.equitour.neighborhoods.moves.CrossExchange;
import org.equitour.neighborhoods.moves.EjectionChain;
import org.equitour.neighborhoods.moves.Handover;
import org.equitour.neighborhoods.moves.KOpt;
import org.equitour.neighborhoods.moves.OrOpt;
import org.equitour.neighborhoods.moves.Relocate;
import org.equitour.neighborhoods.moves.SegmentInsert;
import org.equitour.neighborhoods.moves.SegmentSwap;
import org.equitour.neighborhoods.moves.Swap;
import org.equitour.neighborhoods.moves.TailSwap;
import org.equitour.neighborhoods.moves.ThreeOptStar;
import org.equitour.neighborhoods.moves.TwoOpt;
import org.equitour.neighborhoods.search.Annealing;
import org.equitour.neighborhoods.search.ByObjective;
import org.equitour.neighborhoods.search.Descent;
import org.equitour.neighborhoods.search.MultiStart;
import org.equitour.neighborhoods.search.Race;
import org.equitour.neighborhoods.search.Reinforce;
import org.equitour.neighborhoods.search.Sequence;
import org.equitour.neighborhoods.sequential.SequentialParts;
import org.equitour.neighborhoods.split.SplitParts;
import org.equitour.neighborhoods.tabu.Tabu;
import org.equitour.neighborhoods.tours.TourParts;
import org.equitour.neighborhoods.twostage.TwoStage;

/** The built-in moves, constructions and single-solution searches. */
public final class NeighborhoodsPlugin implements Plugin {
  @Override
  public String name() {
    return "neighborhoods";
  }

  @Override
  public void register(Registry registry) {
    registry.add(
        Representation.class,
        "linked-lists",
        "Linked routes, with running sums on demand",
        LinkedLists.class);
    registry.add(Candidates.class, "nearest", "Each stop's nearest stops", Nearest.class);
    registry.add(
        Candidates.class,
        "quadrant",
        "Each stop's nearest stops in every direction",
        Quadrant.class);

    registry.add(
        Candidates.class,
        "alpha",
        "The alpha-nearest stops, or other candidates of one tour",
        Alpha.class);
    registry.add(
        Construction.class,
        "random-insertion",
        "Stops in a random order, each at its cheapest place nearby",
        RandomInsertion.class);
    registry.add(
        Construction.class, "sweep", "A sector around the depot for each vehicle", Sweep.class);
    registry.add(
        Construction.class,
        "savings",
        "Joins trips in the order of the travel that is saved",
        Savings.class);

    registry.add(Neighborhood.class, "relocate", "Moves one stop", Relocate.class);
    registry.add(Neighborhood.class, "swap", "Exchanges two stops", Swap.class);
    registry.add(Neighborhood.class, "two-opt", "Reverses a piece of a route", TwoOpt.class);
    registry.add(Neighborhood.class, "or-opt", "Moves a short segment", OrOpt.class);
    registry.add(
        Neighborhood.class, "tail-swap", "Exchanges the ends of two routes", TailSwap.class);
    registry.add(
        Neighborhood.class,
        "handover",
        "Gives nearly all of a route, as a ring, to a vehicle of another depot",
        Handover.class);
    registry.add(
        Neighborhood.class, "cross-exchange", "Exchanges two segments", CrossExchange.class);
    registry.add(
        Neighborhood.class,
        "three-opt-star",
        "Replaces three edges of up to three routes",
        ThreeOptStar.class);
    registry.add(Neighborhood.class, "k-opt", "Exchanges up to k arcs within a route", KOpt.class);
    registry.add(
        Neighborhood.class, "segment-insert", "Moves a segment of any length", SegmentInsert.class);
    registry.add(
        Neighborhood.class,
        "segment-swap",
        "Exchanges two segments of any length",
        SegmentSwap.class);
    registry.add(
        Neighborhood.class,
        "ejection-chain",
        "Moves a stop to another route, and one of that on",
        EjectionChain.class);
    registry.add(
        Neighborhood.class,
        "string-removal",
        "Removes strings of stops that lie together, and reinserts them",
        StringRemoval.class);

    registry.add(Search.class, "descent", "Improving moves until none is left", Descent.class);
    registry.add(Search.class, "annealing", "Simulated annealing", Annealing.class);
    registry.add(
        Search.class,
        "race",
        "Short searches from many starts, then long ones from the best",
        Race.class);
    registry.add(
        Search.class,
        "reinforce",
        "Sends one more vehicle where the longest route goes, and searches on",
        Reinforce.class);
    registry.add(
        Search.class,
        "multi-start",
        "A search from one new plan after another, on all threads",
        MultiStart.class);
    registry.add(
        Search.class, "sequence", "Searches in turn, once or while they gain", Sequence.class);
    registry.add(
        Search.class,
        "by-objective",
        "One search for the total travel, and another for other objectives",
        ByObjective.class);
    registry.add(
        Search.class,
        "tabu",
        "The best move that undoes no recent one, for better or worse",
        Tabu.class);
    registry.add(
        Search.class,
        "two-stage",
        "Clusters the stops and descends, again and again",
        TwoStage.class);
    TourParts.register(registry);
    SequentialParts.register(registry);
    CroesParts.register(registry);
    FourOptParts.register(registry);
    KOptParts.register(registry);
    SplitParts.register(registry);
    GraspParts.register(registry);
  }
}
