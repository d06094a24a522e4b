package org.equitour.variants.windows;

import org.equitour.api.search.Network;

/**
 * One route driven stop by stop. A vehicle that is early waits. One that is late counts the seconds
 * and goes on as if it had been just in time (Nagata, Bräysy and Dullaert 2010), so that one delay
 * is not counted again at every later stop.
 */
final class Timetable {
  /** By position: the departure, the start of each service, and the arrival at the end. */
  final double[] times;

  /** By position: the seconds by which the window is missed. */
  final double[] late;

  private final Network network;
  private final Clock clock;
  private final int[] nodes;
  private double totalLate;
  private double waiting;
  private double duration;

  Timetable(Network network, Clock clock, int[] nodes, int count) {
    this.network = network;
    this.clock = clock;
    this.nodes = nodes;
    times = new double[count];
    late = new double[count];
    if (count > 2) {
      double delay = drive(clock.earliest[nodes[0]]);
      if (delay > 0) {
        drive(times[0] + delay);
      }
    }
  }

  /** Returns how much later the vehicle could leave, to wait less and be no later anywhere. */
  private double drive(double departure) {
    times[0] = departure;
    totalLate = 0;
    waiting = 0;
    double slack = clock.latest[nodes[0]] - departure;
    for (int at = 1; at < times.length; at++) {
      int node = nodes[at];
      double arrival =
          times[at - 1] + clock.service[nodes[at - 1]] + network.duration(nodes[at - 1], node);
      late[at] = Math.max(0, arrival - clock.latest[node]);
      times[at] = Math.min(clock.latest[node], Math.max(arrival, clock.earliest[node]));
      totalLate += late[at];
      waiting += Math.max(0, times[at] - arrival);
      slack = Math.min(slack, waiting + clock.latest[node] - times[at]);
    }
    duration = times[times.length - 1] - departure + totalLate;
    return Math.min(slack, waiting);
  }

  double totalLate() {
    return totalLate;
  }

  double waiting() {
    return waiting;
  }

  /** Returns the seconds of travel, service and waiting. */
  double duration() {
    return duration;
  }
}
