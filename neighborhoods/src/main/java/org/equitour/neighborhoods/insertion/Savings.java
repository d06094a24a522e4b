package org.equitour.neighborhoods.insertion;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.equitour.api.Setting;
import org.equitour.api.search.Candidates;
import org.equitour.api.search.Construction;
import org.equitour.api.search.Neighbors;
import org.equitour.api.search.Network;
import org.equitour.api.search.Objective;
import org.equitour.api.search.Solution;
import org.equitour.api.search.Variant;
import org.equitour.neighborhoods.fleet.Quotas;
import org.equitour.toolkit.tour.RouteTour;
import org.equitour.toolkit.tour.Vicinity;

/**
 * Starts with a trip to each stop, and joins trips end to end in the order of what that saves
 * (Clarke and Wright 1964). The arc from i to j ranks by c(i,0) + c(0,j) - shape c(i,j) + skew
 * |c(i,0) - c(0,j)|, after Paessens (1988). It aims at a low total, not at balance.
 *
 * <p>Only neighbours are paired: first those of the candidate lists, then the nearest of the ends
 * that are left. Trips that find no idle vehicle are broken up and inserted.
 */
public final class Savings implements Construction {
  /** The settings. */
  public record Settings(
      @Setting(value = "1", min = 0, max = 10, doc = "The weight of the arc that joins two trips")
          double shape,
      @Setting(
              value = "0",
              min = 0,
              max = 10,
              doc = "The reward for joining a stop near the depot to one far from it")
          double skew,
      @Setting(
              value = "0",
              min = 0,
              max = 10,
              doc = "Each plan draws its shape and skew from up to so much below or above")
          double spread,
      @Setting(value = "nearest:count=40", doc = "The neighbours that a stop may be joined to")
          Candidates candidates) {}

  /** The neighbours of each end in later rounds, and the most rounds. */
  private static final int END_NEIGHBORS = 20;

  private static final int ROUNDS = 20;

  private final Network network;
  private final List<Variant> variants;
  private final Settings settings;
  private final RandomInsertion insertion;

  /** Creates the construction for a problem. */
  @Inject
  public Savings(Network network, List<Variant> variants, Objective objective, Settings settings) {
    this.network = network;
    this.variants = variants;
    this.settings = settings;
    insertion =
        new RandomInsertion(
            network, variants, objective, new RandomInsertion.Settings(settings.candidates()));
  }

  @Override
  public void complete(Solution solution, SplittableRandom random) {
    IdleVehicles idle = new IdleVehicles(network, Quotas.first(variants), solution);
    int[] home = new int[network.stops()];
    Arrays.setAll(home, s -> solution.routeOf(s) == Solution.UNROUTED ? idle.homeOf(s) : -1);
    Chains chains = new Chains(network, variants, home);
    Merger merger = new Merger(chains, home, idle, random);
    for (int round = 0, before = 0;
        round < ROUNDS && chains.count() != before && chains.count() > merger.fewest;
        round++) {
      // The lists may hold no pair of this home or this part of a plan, so a second round is due.
      before = round == 0 ? 0 : chains.count();
      merger.joinAlong(round == 0 ? settings.candidates().neighbors() : among(chains.ends()));
    }
    chains.all().stream()
        .sorted(Comparator.comparingInt(stops -> -stops.length))
        .forEach(idle::assign);
    insertion.complete(solution, random);
  }

  private Neighbors among(int[] ends) {
    Vicinity vicinity = Vicinity.of(RouteTour.cities(network, ends));
    int[][] lists = new int[network.stops()][0];
    for (int i = 0; i < ends.length; i++) {
      lists[ends[i]] =
          Arrays.stream(vicinity.around(i, END_NEIGHBORS, 0)).map(near -> ends[near]).toArray();
    }
    return new Neighbors(network, lists);
  }

  /** Ranks pairs by one draw of the parameters, and joins them. */
  private final class Merger {
    /** No vehicle that needs stops is left without a chain. */
    final int fewest;

    private final int vehicles;
    private final Chains chains;
    private final double shape;
    private final double skew;

    /** By stop: the way from the start of its home route, and to the end. */
    private final double[] out = new double[network.stops()];

    private final double[] back = new double[network.stops()];

    Merger(Chains chains, int[] home, IdleVehicles idle, SplittableRandom random) {
      this.chains = chains;
      vehicles = idle.count();
      fewest = Math.max(1, idle.needy());
      shape = drawn(settings.shape(), random);
      skew = drawn(settings.skew(), random);
      for (int stop : chains.ends()) {
        out[stop] = network.travel(network.start(home[stop]), stop);
        back[stop] = network.travel(stop, network.end(home[stop]));
      }
    }

    private double drawn(double mean, SplittableRandom random) {
      double least = Math.max(0, mean - settings.spread());
      return least + random.nextDouble() * (mean + settings.spread() - least);
    }

    void joinAlong(Neighbors neighbors) {
      int[] owner = new int[neighbors.end(network.stops() - 1)];
      LongArrayList ranked = new LongArrayList(owner.length);
      for (int from : chains.ends()) {
        for (int entry = neighbors.begin(from); entry < neighbors.end(from); entry++) {
          int to = neighbors.stop(entry);
          if (chains.mayMeet(from, to) && neighbors.outward(entry) < network.missing()) {
            double rank =
                back[from]
                    + out[to]
                    - shape * neighbors.outward(entry)
                    + skew * Math.abs(back[from] - out[to]);
            owner[entry] = from;
            ranked.add((long) ordinal((float) -rank) << 32 | entry);
          }
        }
      }
      LongArrays.radixSort(ranked.elements(), 0, ranked.size());
      for (int i = 0; i < ranked.size() && chains.count() > fewest; i++) {
        int entry = (int) ranked.getLong(i);
        int from = owner[entry];
        int to = neighbors.stop(entry);
        // A join that adds travel is made only to save a vehicle that is not there.
        if (chains.mayMeet(from, to)
            && (chains.count() > vehicles || back[from] + out[to] >= neighbors.outward(entry))) {
          chains.join(from, to);
        }
      }
    }
  }

  /** Returns an integer that sorts as the number does. */
  private static int ordinal(float number) {
    int bits = Float.floatToIntBits(number);
    return bits < 0 ? bits ^ Integer.MAX_VALUE : bits;
  }
}
