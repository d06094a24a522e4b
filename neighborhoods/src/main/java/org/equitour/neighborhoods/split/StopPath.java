package org.equitour.neighborhoods.split;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.equitour.api.search.Network;
import org.equitour.api.search.Weights;

/**
 * All stops in one order, to be cut into segments that become routes. A segment costs its workload
 * from the start to the end of a vehicle, times its largest weight. Immutable.
 *
 * <p>A split is given by its ends: for each segment in turn, the position after its last stop.
 */
final class StopPath {
  /** The share by which rounding may break the triangle inequality. */
  private static final double ROUNDING = 1e-12;

  private final int[] stops;

  /** By position, the workload from the start, to the end, and from the stop before. */
  private final double[] out;

  private final double[] back;
  private final double[] step;
  private final double[] weight;

  /** Takes at least one stop, for vehicles like the first. */
  StopPath(Network network, Weights weights, int[] stops) {
    this.stops = stops;
    out = new double[stops.length];
    back = new double[stops.length];
    step = new double[stops.length];
    weight = new double[stops.length];
    for (int at = 0; at < stops.length; at++) {
      out[at] = leg(network, network.start(0), stops[at]);
      back[at] = leg(network, stops[at], network.end(0));
      step[at] = at == 0 ? 0 : leg(network, stops[at - 1], stops[at]);
      weight[at] = weights.unit() * weights.factor(stops[at]);
    }
  }

  /** Includes the dwell at the head, and is infinite for a missing arc. */
  private static double leg(Network network, int from, int to) {
    double travel = network.travel(from, to);
    return travel >= network.missing()
        ? Double.POSITIVE_INFINITY
        : network.dwell(to) + (network.travelIsWorkload() ? travel : 0);
  }

  /** A segment that grows to the right, priced in constant time. */
  final class Segment {
    private int end;
    private double workload;
    private double heaviest;

    /** Starts anew with the one stop at a position. */
    void begin(int at) {
      end = at + 1;
      workload = out[at];
      heaviest = weight[at];
    }

    /** Takes in the next stop, and returns false if there is none. */
    boolean grow() {
      if (end == stops.length) {
        return false;
      }
      workload += step[end];
      heaviest = Math.max(heaviest, weight[end++]);
      return true;
    }

    int end() {
      return end;
    }

    double cost() {
      return (workload + back[end - 1]) * heaviest;
    }

    /** Returns the workload up to the last stop. */
    double reach() {
      return workload;
    }

    /** Returns a cost that neither this segment nor a longer one falls below. */
    double floor() {
      return workload * heaviest;
    }
  }

  int size() {
    return stops.length;
  }

  /** Returns the workload of the route that serves only the stop at a position. */
  double roundTrip(int at) {
    return out[at] + back[at];
  }

  /** Returns the workload of the route that serves all stops. */
  double workload() {
    return out[0] + Arrays.stream(step).sum() + back[stops.length - 1];
  }

  /** Returns what a cut before a position adds to the total workload. */
  double detour(int at) {
    return back[at - 1] + out[at] - step[at];
  }

  /** Returns whether no segment gets cheaper by growing at either end, as under metric costs. */
  boolean monotone() {
    return IntStream.range(1, stops.length)
        .allMatch(
            at ->
                back[at - 1] <= (step[at] + back[at]) * (1 + ROUNDING)
                    && out[at] <= (out[at - 1] + step[at]) * (1 + ROUNDING));
  }

  /** Returns the cost of a split's dearest segment. */
  double cost(int[] ends) {
    Segment segment = new Segment();
    double dearest = 0;
    for (int i = 0; i < ends.length; i++) {
      segment.begin(i == 0 ? 0 : ends[i - 1]);
      while (segment.end() < ends[i]) {
        segment.grow();
      }
      dearest = Math.max(dearest, segment.cost());
    }
    return dearest;
  }

  List<int[]> routes(int[] ends) {
    return IntStream.range(0, ends.length)
        .mapToObj(i -> Arrays.copyOfRange(stops, i == 0 ? 0 : ends[i - 1], ends[i]))
        .toList();
  }
}
