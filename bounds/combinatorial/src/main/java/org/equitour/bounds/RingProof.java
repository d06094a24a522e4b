package org.equitour.bounds;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.equitour.api.search.Run;
import org.equitour.bounds.ascent.FlowAscent;
import org.equitour.bounds.ascent.Patience;
import org.equitour.bounds.ascent.Ring;

/**
 * Proves a least longest route, in two steps. First a few sets of {@link FarStops} are shared among
 * all routes. Then a target is refuted: if every route were shorter, k routes would be too few for
 * some set, so k + 1 must reach it, and all those ways out and back add up to more than the fleet
 * could travel. The target follows the value that it leads to, until the two agree.
 *
 * <p>An instance makes one proof.
 */
final class RingProof {
  /** The shares of the stops that the guesses start from. */
  private static final List<Double> FIRST_SETS = List.of(1.0, 0.5, 0.15);

  /** A set gets so many steps times stops at an effort of 1, within these limits on the steps. */
  private static final double SET_WORK = 1e5;

  private static final int FEWEST_STEPS = 60;
  private static final int MOST_STEPS = 200;

  /** The best set gets so many times more if there are no rings. */
  private static final int THOROUGH = 4;

  /** The share of what is left of the run that a set may take: at first, and for a ring. */
  private static final double FIRST_SHARE = 0.4;

  private static final double RING_SHARE = 0.1;

  /**
   * The limits for rings, since their proofs take quadratic time and their steps grow with both.
   */
  private static final int MOST_RINGED_STOPS = 12_000;

  private static final int MOST_RINGED_ROUTES = 250;

  private static final int STEPS = 700;
  private static final int STAGES = 7;

  /** The ascent covers so many times the stops of the largest ring. */
  private static final double SURROUND = 1.5;

  /** The first target, over the value of the best set. */
  private static final double FIRST_TARGET = 1.03;

  /** The share of the way to the value that the target moves after a stage. */
  private static final double FOLLOW = 0.6;

  /** The share of its value that an ascent usually gains from its first steps to its last. */
  private static final double RIPENING = 0.08;

  /** Sets are sought for a little more than the target, and for more again at each new attempt. */
  private static final double OVERSHOOT = 0.0025;

  private static final int ATTEMPTS = 3;

  /** A ring is not proven anew unless it shrinks to this share. */
  private static final double SHRINK = 0.95;

  private final FarStops stops;
  private final int routes;
  private final FarStopsBound.Settings settings;
  private final Run run;
  private final Profile profile;
  private double longest;

  /** Takes the most routes that can have stops: at least 2, and at most the stops. */
  RingProof(FarStops stops, int routes, FarStopsBound.Settings settings, Run run) {
    this.stops = stops;
    this.routes = routes;
    this.settings = settings;
    this.run = run;
    profile = new Profile(stops);
    longest = stops.trip(1);
  }

  /** Returns what is proven in the end, and tells of what is proven on the way. */
  double longest(DoubleConsumer interim) {
    for (double share : FIRST_SETS) {
      probe(Math.max(routes, (int) (share * stops.size())), routes, 1, FIRST_SHARE);
    }
    if (longest == Double.POSITIVE_INFINITY) {
      return longest;
    }
    probe(profile.mostPromising(routes), routes, 1, FIRST_SHARE);
    interim.accept(longest);
    int best = profile.mostPromising(routes);
    if (settings.rings() > 0 && best <= MOST_RINGED_STOPS && routes <= MOST_RINGED_ROUTES) {
      refute(best, interim);
    } else {
      probe(best, routes, THOROUGH, 1);
    }
    return longest;
  }

  private void refute(int bestSet, DoubleConsumer interim) {
    double target = FIRST_TARGET * longest;
    aimAt(target);
    List<Ring> first = profile.rings(target, new Ring(stops.size(), routes));
    int widest = first.size() > 1 ? first.get(first.size() - 2).size() : 1;
    int size = (int) Math.min(MOST_RINGED_STOPS, SURROUND * Math.max(bestSet, widest));
    Ring all = new Ring(Math.min(stops.size(), size), routes);
    int steps = (int) (settings.effort() * STEPS);
    FlowAscent ascent = stops.ascent(all, steps, Patience.charging(run, 0)).orElse(null);
    double rest = stops.rest(all.size());
    while (ascent != null && ascent.done() < 1 && longest < Double.POSITIVE_INFINITY) {
      double value = (ascent.stage(profile.rings(target, all), 1.0 / STAGES) + rest) / routes;
      // The values of the first stage are too rough to follow.
      if (ascent.done() > 1.5 / STAGES && Double.isFinite(value)) {
        double ripe = value * (1 + RIPENING * StrictMath.pow(1 - ascent.done(), 4));
        target = Math.max(longest, target + FOLLOW * (ripe - target));
        aimAt(target);
      }
      // Either some route reaches a limit, or the rings for that limit hold.
      for (double limit : profile.limitsAbove(longest)) {
        double share = (ascent.bound(profile.rings(limit, all)) + rest) / routes;
        longest = Math.max(longest, Math.min(limit, share));
      }
      interim.accept(longest);
    }
  }

  /** Seeks, for some numbers of routes, the smallest set that they cannot serve below a length. */
  private void aimAt(double target) {
    int rings = Math.min(routes - 1, settings.rings());
    for (int ring = 1; ring <= rings; ring++) {
      int few = ring * (routes - 1) / rings;
      int size = 0;
      for (int attempt = 1; attempt <= ATTEMPTS; attempt++) {
        size = profile.firstToReach(target * (1 + attempt * OVERSHOOT), few, size);
        if (size > Math.min(stops.size(), MOST_RINGED_STOPS)
            || size >= SHRINK * profile.tooLargeFor(few, target)
            || probe(size, few, 1, RING_SHARE) >= target) {
          break;
        }
      }
    }
  }

  /** Returns the longest of so many routes over a set; 0 if that is known or time is up. */
  private double probe(int size, int sharers, int care, double share) {
    if ((care == 1 && profile.knows(size, sharers))
        || longest == Double.POSITIVE_INFINITY
        || run.over()) {
      return 0;
    }
    double usual = Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, SET_WORK / size));
    int steps = (int) (settings.effort() * care * usual);
    double total = stops.total(size, sharers, steps, Patience.charging(run.part(share), 0));
    profile.add(size, sharers, total);
    if (sharers == routes) {
      longest = Math.max(longest, total / routes);
    }
    return total / sharers;
  }
}
