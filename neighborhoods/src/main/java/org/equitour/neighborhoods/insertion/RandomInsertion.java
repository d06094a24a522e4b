package org.equitour.neighborhoods.insertion;

import jakarta.inject.Inject;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.equitour.api.Setting;
import org.equitour.api.search.Candidates;
import org.equitour.api.search.Construction;
import org.equitour.api.search.CoverAware;
import org.equitour.api.search.Guide;
import org.equitour.api.search.Network;
import org.equitour.api.search.Objective;
import org.equitour.api.search.Solution;
import org.equitour.api.search.Variant;
import org.equitour.toolkit.Scale;
import org.equitour.toolkit.Shuffle;

/** Inserts the stops in a random order, each at its cheapest place nearby. Suits every problem. */
@CoverAware
public final class RandomInsertion implements Construction {
  /** The settings. */
  public record Settings(
      @Setting(value = "quadrant", doc = "The neighbours beside which a stop is tried")
          Candidates candidates,
      @Setting(value = "cheapest", doc = "The route that a stop joins") RouteChoice route,
      @Setting(value = "false", doc = "Whether stops that only one vehicle may serve come first")
          boolean ownFirst) {
    /** Takes the cheapest place on any route. */
    public Settings(Candidates candidates) {
      this(candidates, RouteChoice.CHEAPEST, false);
    }
  }

  /** The guide's softness, as a share of the extent of the stops. */
  private static final double SOFTNESS = 0.3;

  /** How often the guide is fitted to the growing routes. */
  private static final int FITS = 200;

  /**
   * Most variants go over a whole route after each edit, which on very long routes takes quadratic
   * time. Once they have gone over so many stops, places are chosen for a batch of stops at a time.
   */
  private static final long MOST_REVISITS = 4_000_000;

  /** A batch adds one stop for so many that have been inserted. */
  private static final int GROWTH = 50;

  private final Network network;
  private final Objective objective;
  private final Settings settings;
  private final boolean revisits;

  /** Creates the construction for a problem. */
  @Inject
  public RandomInsertion(
      Network network, List<Variant> variants, Objective objective, Settings settings) {
    this.network = network;
    this.objective = objective;
    this.settings = settings;
    revisits = variants.stream().anyMatch(variant -> variant.quota().isEmpty());
  }

  @Override
  public void complete(Solution solution, SplittableRandom random) {
    complete(solution, random, settings.route().open(network, solution, random));
  }

  private boolean shared(int stop) {
    return IntStream.range(0, network.routes())
        .filter(route -> network.mayServe(route, stop))
        .skip(1)
        .findAny()
        .isPresent();
  }

  /** Inserts each unrouted stop into the route that is chosen for it. */
  void complete(Solution solution, SplittableRandom random, IntUnaryOperator routeFor) {
    int[] open =
        IntStream.range(0, network.stops())
            .filter(stop -> solution.routeOf(stop) == Solution.UNROUTED)
            .toArray();
    Shuffle.first(open, open.length, random);
    if (network.cover().isPresent()) {
      open = Visits.enough(network, solution, open);
    }
    if (open.length == 0) {
      return; // Spares the neighbour lists.
    }
    if (settings.ownFirst() && network.problem().fleet().restricted()) {
      open =
          IntStream.concat(
                  IntStream.of(open).filter(stop -> !shared(stop)),
                  IntStream.of(open).filter(this::shared))
              .toArray();
    }
    Placer placer = new Placer(network, solution, settings.candidates().neighbors(), open.length);
    Guide guide = objective.guide();
    double softness = SOFTNESS * Scale.extent(network);
    int[] after = new int[open.length];
    long revisited = 0;
    for (int done = 0, nextFit = 0; done < open.length; ) {
      if (done >= nextFit) {
        solution.steer(guide, softness, placer.penalty());
        nextFit = done + 1 + network.stops() / FITS;
      }
      int end = Math.min(open.length, done + 1 + (revisited > MOST_REVISITS ? done / GROWTH : 0));
      for (int i = done; i < end; i++) {
        after[i] = placer.after(open[i], routeFor.applyAsInt(open[i]));
      }
      for (; done < end; done++) {
        solution.insert(open[done], after[done]);
        solution.commit();
        revisited += revisits ? solution.size(solution.routeOf(open[done])) : 0;
      }
    }
  }
}
