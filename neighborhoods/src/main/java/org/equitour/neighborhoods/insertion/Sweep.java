package org.equitour.neighborhoods.insertion;

import it.unimi.dsi.fastutil.ints.IntArrays;
import jakarta.inject.Inject;
import java.util.Arrays;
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
import org.equitour.api.search.Neighbors;
import org.equitour.api.search.Network;
import org.equitour.api.search.Objective;
import org.equitour.api.search.Solution;

/**
 * Gives each vehicle a sector around the depot, from a random angle (Gillett and Miller 1974), and
 * orders each sector by random insertion. Sectors hold equal estimated work.
 */
public final class Sweep implements Construction {
  /** The settings. */
  public record Settings(
      @Setting(value = "quadrant", doc = "The neighbours beside which a stop is tried")
          Candidates candidates) {}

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
    int[] sector = sectors(byAngle(random.nextDouble(2 * Math.PI)));
    insertion.complete(solution, random, stop -> sector[stop]);
  }

  private int[] byAngle(double origin) {
    Point depot = pointOf(network.start(0));
    double[] angle = new double[network.stops()];
    for (int stop = 0; stop < angle.length; stop++) {
      Point point = pointOf(stop);
      double turn = Math.atan2(point.y() - depot.y(), point.x() - depot.x());
      angle[stop] = (turn + Math.PI + origin) % (2 * Math.PI);
    }
    int[] order = IntStream.range(0, angle.length).toArray();
    IntArrays.quickSort(order, (a, b) -> Double.compare(angle[a], angle[b]));
    return order;
  }

  private Point pointOf(int node) {
    return Objects.requireNonNull(network.problem().places().get(network.place(node)).point());
  }

  /** Cuts the circle into equal shares of work, as far as the stop limits allow. */
  private int[] sectors(int[] order) {
    Neighbors neighbors = candidates.neighbors();
    double[] work = Arrays.stream(order).mapToDouble(stop -> work(stop, neighbors)).toArray();
    double left = Arrays.stream(work).sum();
    long fewest = network.problem().fleet().minStops(0);
    long most = network.problem().fleet().maxStops(0);
    int[] sector = new int[order.length];
    int at = 0;
    for (int route = 0; route < network.routes(); route++) {
      int later = network.routes() - route - 1;
      long atLeast = Math.max(at + fewest, order.length - later * most);
      long atMost = Math.min(at + most, order.length - later * fewest);
      double leave = left * later / (later + 1);
      while (at < order.length && (at < atLeast || (at < atMost && left - work[at] / 2 > leave))) {
        left -= work[at];
        sector[order[at++]] = route;
      }
    }
    return sector;
  }

  /** A stop adds about the way to its second nearest neighbour to a good route. */
  private double work(int stop, Neighbors neighbors) {
    int entry = Math.min(neighbors.begin(stop) + 1, neighbors.end(stop) - 1);
    boolean travels = network.travelIsWorkload() && entry >= neighbors.begin(stop);
    return network.dwell(stop)
        + (travels ? Math.min(neighbors.outward(entry), neighbors.inward(entry)) : 0);
  }
}
