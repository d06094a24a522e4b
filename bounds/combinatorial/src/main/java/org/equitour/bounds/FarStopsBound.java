package org.equitour.bounds;

import jakarta.inject.Inject;
import org.equitour.api.Setting;
import org.equitour.api.search.Bound;
import org.equitour.api.search.Network;
import org.equitour.api.search.Objective;
import org.equitour.api.search.Run;
import org.equitour.bounds.ascent.Patience;

/** Bounds the longest of several routes by what a {@link RingProof} shows. */
final class FarStopsBound implements Bound {
  /** Covers the sums of legs and dwell, and a metric rule's own rounding. */
  private static final double MARGIN = 1e-10;

  /** The arc look-ups allowed even if the run is over. */
  private static final long GRACE = 100_000;

  record Settings(
      @Setting(value = "1", doc = "Scales the number of ascent steps", min = 0.1, max = 1000)
          double effort,
      @Setting(
              value = "24",
              doc = "The most rings whose routes are counted; 0 gives the best single set",
              min = 0,
              max = 1000)
          int rings) {}

  private final Network network;
  private final Objective objective;
  private final Settings settings;
  private final int mostPaired;

  @Inject
  FarStopsBound(Network network, Objective objective, Settings settings) {
    this(network, objective, settings, Shortcuts.MOST_PAIRED);
  }

  FarStopsBound(Network network, Objective objective, Settings settings, int mostPaired) {
    this.network = network;
    this.objective = objective;
    this.settings = settings;
    this.mostPaired = mostPaired;
  }

  @Override
  public boolean slow() {
    return true;
  }

  @Override
  public double compute(Run run) {
    RouteCount routes = RouteCount.of(network.problem().fleet(), network.stops());
    // A total alone gains nothing here, as routes that are split may be longer in all.
    boolean wanted = objective.atLeast(2, 2) > objective.atLeast(2, 1);
    if (!wanted || routes.most() < 2 || !network.travelIsWorkload() || run.over()) {
      return Double.NEGATIVE_INFINITY;
    }
    Shortcuts costs = Shortcuts.of(network, mostPaired, Patience.charging(run, GRACE)).orElse(null);
    if (costs == null) {
      return Double.NEGATIVE_INFINITY;
    }
    FarStops stops = new FarStops(network, costs);
    boolean whole = WholeWorkloads.proven(network, run);
    RingProof proof = new RingProof(stops, routes.most(), settings, run);
    return value(proof.longest(longest -> run.prove(value(longest, whole))), whole);
  }

  private double value(double longest, boolean whole) {
    double safe = longest * (1 - MARGIN);
    double least = whole ? Math.ceil(safe) : safe;
    return least == Double.POSITIVE_INFINITY ? least : objective.atLeast(least, least);
  }
}
