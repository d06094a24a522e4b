package org.equitour.neighborhoods.insertion;

import jakarta.inject.Inject;
import java.util.SplittableRandom;
import org.equitour.api.Setting;
import org.equitour.api.search.MoveSink;
import org.equitour.api.search.Neighborhood;
import org.equitour.api.search.Neighbors;
import org.equitour.api.search.Network;
import org.equitour.api.search.Solution;
import org.equitour.neighborhoods.candidates.LongArcs;
import org.equitour.toolkit.Shuffle;

/**
 * Removes a few strings of consecutive stops near one stop, and puts each stop back at its cheapest
 * place: SISR (Christiaens and Vanden Berghe 2020).
 *
 * <p>Unlike the paper, it takes several strings from one route, since routes may be few and long,
 * and it tries only the places beside a stop's neighbours, the gaps, a long arc that passes by, and
 * now and then the ends of one route.
 */
public final class StringRemoval implements Neighborhood {
  /** The settings. */
  public record Settings(
      @Setting(value = "4", min = 1, max = 100, doc = "The most strings removed at once")
          int strings,
      @Setting(value = "6", min = 1, max = 1000, doc = "The most stops in a string") int length,
      @Setting(
              value = "0.02",
              min = 0,
              max = 1,
              doc = "The chance that a stop overlooks its cheapest place")
          double blink) {}

  /** One recreation in so many also tries the ends of a random route, which may be idle. */
  private static final int GUEST_ODDS = 4;

  private final Network network;
  private final Settings settings;

  /** Creates the neighborhood for a problem. */
  @Inject
  public StringRemoval(Network network, Settings settings) {
    this.network = network;
    this.settings = settings;
  }

  @Override
  public Scanner open(Solution solution, Neighbors neighbors, SplittableRandom random) {
    return new RuinAndRecreate(solution, neighbors, random);
  }

  private final class RuinAndRecreate implements Scanner {
    private final Solution solution;
    private final Neighbors neighbors;
    private final SplittableRandom random;
    private final CheapestPlace place;
    private final LongArcs longArcs;
    private final int[] removed = new int[settings.strings() * settings.length()];
    private int removedCount;

    /** For each string the node before it, or one before that if it was removed in turn. */
    private final int[] gaps = new int[settings.strings()];

    private int gapCount;

    RuinAndRecreate(Solution solution, Neighbors neighbors, SplittableRandom random) {
      this.solution = solution;
      this.neighbors = neighbors;
      this.random = random;
      place = new CheapestPlace(network, solution, neighbors);
      longArcs = new LongArcs(network, solution);
    }

    @Override
    public boolean scan(int stop, MoveSink sink) {
      double before = solution.cost();
      ruin(stop);
      recreate();
      return sink.offerEdits(solution.cost() - before);
    }

    private void ruin(int seed) {
      removedCount = 0;
      gapCount = 0;
      int strings = 1 + random.nextInt(settings.strings());
      removeString(seed);
      for (int entry = neighbors.begin(seed);
          entry < neighbors.end(seed) && gapCount < strings;
          entry++) {
        if (solution.routeOf(neighbors.stop(entry)) != Solution.UNROUTED) {
          removeString(neighbors.stop(entry));
        }
      }
    }

    private void removeString(int member) {
      int length =
          1 + random.nextInt(Math.min(settings.length(), solution.size(solution.routeOf(member))));
      int gap = solution.previous(member);
      for (int back = random.nextInt(length); back > 0 && network.isStop(gap); back--) {
        gap = solution.previous(gap);
      }
      for (int taken = 0; taken < length && network.isStop(solution.next(gap)); taken++) {
        removed[removedCount++] = solution.next(gap);
        solution.remove(solution.next(gap));
      }
      for (int g = 0; g < gapCount; g++) {
        if (solution.routeOf(gaps[g]) == Solution.UNROUTED) {
          gaps[g] = gap;
        }
      }
      gaps[gapCount++] = gap;
    }

    private void recreate() {
      Shuffle.first(removed, removedCount, random);
      int passing = longArcs.closestTo(removed[0]);
      int guest = random.nextInt(GUEST_ODDS * network.routes());
      for (int i = 0; i < removedCount; i++) {
        int stop = removed[i];
        int after = cheapest(stop, -1, passing, guest);
        if (random.nextDouble() < settings.blink()) {
          int second = cheapest(stop, after, passing, guest);
          after = second < 0 ? after : second;
        }
        solution.insert(stop, after);
      }
    }

    /** The stop's own gap is among the places, so one is found unless that is overlooked. */
    private int cheapest(int stop, int except, int passing, int guest) {
      place.begin(stop, except);
      place.tryNeighbors(CheapestPlace.ANY_ROUTE);
      for (int g = 0; g < gapCount; g++) {
        place.tryAfter(gaps[g]);
      }
      if (passing >= 0) {
        place.tryAfter(passing);
      }
      if (guest < network.routes()) {
        place.tryEnds(guest);
      }
      return place.choose();
    }
  }
}
