package org.equitour.variants.windows;

import org.equitour.api.model.Workload;
import org.equitour.api.search.Network;
import org.equitour.api.search.Summary;

/** A {@link Timetable} in five numbers that join in constant time (Vidal et al. 2013). */
final class TimeSummary implements Summary {
  /** The least seconds from the first service to the end of the last, with waiting. */
  private static final int DURATION = 0;

  private static final int LATE = 1;

  /** The earliest and the latest beginning at which both of the above are least. */
  private static final int OPENS = 2;

  private static final int CLOSES = 3;

  /** The part of the duration that is waiting. */
  private static final int WAITING = 4;

  private final Network network;
  private final Clock clock;
  private final boolean waitingIsWork;

  TimeSummary(Network network, Clock clock) {
    this.network = network;
    this.clock = clock;
    waitingIsWork = network.problem().workload() == Workload.DURATION;
  }

  @Override
  public int width() {
    return 5;
  }

  @Override
  public void ofNode(int node, double[] out, int at) {
    out[at + DURATION] = clock.service[node];
    out[at + LATE] = 0;
    out[at + OPENS] = clock.earliest[node];
    out[at + CLOSES] = clock.latest[node];
    out[at + WAITING] = 0;
  }

  @Override
  public void join(double[] head, int headAt, int last, int first, double[] tail, int tailAt) {
    if (!network.isStop(last) && !network.isStop(first)) {
      // An idle vehicle does not travel.
      return;
    }
    double ahead = head[headAt + DURATION] + network.duration(last, first);
    double shift = ahead - head[headAt + LATE];
    double opens = head[headAt + OPENS];
    double closes = head[headAt + CLOSES];
    double tailOpens = tail[tailAt + OPENS] - shift;
    double tailCloses = tail[tailAt + CLOSES] - shift;
    double waiting = 0;
    double late = 0;
    if (tailOpens > closes) {
      waiting = tailOpens - closes;
      opens = closes;
    } else if (tailCloses < opens) {
      late = opens - tailCloses;
      closes = opens;
    } else {
      opens = tailOpens > opens ? tailOpens : opens;
      closes = tailCloses < closes ? tailCloses : closes;
    }
    head[headAt + DURATION] = ahead + tail[tailAt + DURATION] + waiting;
    head[headAt + LATE] += tail[tailAt + LATE] + late;
    head[headAt + OPENS] = opens;
    head[headAt + CLOSES] = closes;
    head[headAt + WAITING] += tail[tailAt + WAITING] + waiting;
  }

  @Override
  public double violation(int route, double[] whole, int at) {
    return clock.violation(route, whole[at + LATE], whole[at + DURATION]);
  }

  @Override
  public double workload(int route, double[] whole, int at, double plain) {
    return waitingIsWork ? plain + whole[at + WAITING] : plain;
  }
}
