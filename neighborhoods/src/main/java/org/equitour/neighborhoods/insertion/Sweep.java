package org.equitour.neighborhoods.insertion;

import it.unimi.dsi.fastutil.ints.IntArrays;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.equitour.api.Setting;
import org.equitour.api.UnsuitableException;
import org.equitour.api.model.Fleet;
import org.equitour.api.model.Point;
import org.equitour.api.search.Candidates;
import org.equitour.api.search.Construction;
import org.equitour.api.search.Network;
import org.equitour.api.search.Objective;
import org.equitour.api.search.Solution;

/**
 * Gives each vehicle a sector around the depot, from a random angle (Gillett and Miller 1974), and
 * orders each sector by random insertion. {@link Sectors} hold equal estimated work.
 */
public final class Sweep implements Construction {
  /** The settings. */
  public record Settings(
      @Setting(value = "quadrant", doc = "The neighbours beside which a stop is tried")
          Candidates candidates) {}

  /** Plans differ in how many sectors they give to remote stops. */
  private static final double MOST_TRIP_WEIGHT = 1.2;

  private final Network network;
  private final Candidates candidates;
  private final RandomInsertion insertion;

  /** Creates the construction for a problem. */
  @Inject
  public Sweep(Network network, Objective objective, Settings settings) {
    Fleet fleet = network.problem().fleet();
    if (network.problem().places().stream().anyMatch(place -> place.point() == null)) {
      throw new UnsuitableException("it needs coordinates");
    }
    if (!network.problem().variants().isEmpty()) {
      throw new UnsuitableException("its sectors cannot follow a variant's rules");
    }
    if (fleet.restricted()) {
      throw new UnsuitableException("it needs every vehicle to be allowed at every stop");
    }
    for (int v = 0; v < fleet.size(); v++) {
      if (fleet.start(v) == Fleet.OPEN
          || fleet.start(v) != fleet.start(0)
          || fleet.minStops(v) != fleet.minStops(0)
          || fleet.maxStops(v) != fleet.maxStops(0)) {
        throw new UnsuitableException(
            "it needs one depot and the same stop limits for all vehicles");
      }
    }
    this.network = network;
    candidates = settings.candidates();
    insertion =
        new RandomInsertion(
            network, List.of(), objective, new RandomInsertion.Settings(candidates));
  }

  @Override
  public void complete(Solution solution, SplittableRandom random) {
    if (IntStream.range(0, solution.routes())
        .anyMatch(route -> solution.size(route) > 0 || solution.locked(route))) {
      // Routes that are begun or locked follow no sectors.
      insertion.complete(solution, random);
      return;
    }
    double tripWeight = random.nextDouble(1, MOST_TRIP_WEIGHT);
    int[] sector = new Sectors(network, candidates.neighbors(), byAngle(random), tripWeight).cut();
    insertion.complete(solution, random, stop -> sector[stop]);
  }

  /** Returns the stops around the depot, from behind a random gap. */
  private int[] byAngle(SplittableRandom random) {
    Point depot = pointOf(network.start(0));
    double[] angle = new double[network.stops()];
    for (int stop = 0; stop < angle.length; stop++) {
      Point point = pointOf(stop);
      angle[stop] = Math.atan2(point.y() - depot.y(), point.x() - depot.x());
    }
    int[] order = IntStream.range(0, angle.length).toArray();
    IntArrays.quickSort(order, (a, b) -> Double.compare(angle[a], angle[b]));
    // A gap is drawn by the square of its width, as no sector should span an empty quarter.
    int first = 0;
    double weight = 0;
    for (int i = 0; i < order.length; i++) {
      double before = i == 0 ? angle[order[order.length - 1]] - 2 * Math.PI : angle[order[i - 1]];
      double gap = angle[order[i]] - before;
      weight += gap * gap;
      first = random.nextDouble() * weight < gap * gap ? i : first;
    }
    int origin = first;
    return IntStream.range(0, order.length).map(i -> order[(origin + i) % order.length]).toArray();
  }

  private Point pointOf(int node) {
    return Objects.requireNonNull(network.problem().places().get(network.place(node)).point());
  }
}
