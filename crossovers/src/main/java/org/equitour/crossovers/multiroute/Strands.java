package org.equitour.crossovers.multiroute;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the touched routes of a {@link Wiring} have become: as many paths from depot to depot, and
 * subtours. Tracing takes time in proportion to the segments, whatever their lengths.
 */
final class Strands {
  /** In place of a vehicle, or of a port. */
  static final int NONE = -1;

  /** A path or a subtour. The objects are reused by the next trace. */
  static final class Strand {
    /** A path's ports at its depots. A subtour has any of its ports, and then none. */
    int first;

    int last;
    double travel;
    double dwell;
    int stops;

    /** The vehicle that had the longest of its segments. */
    int home;

    /** The vehicle that takes it, from its first port to its last. */
    int vehicle;

    boolean hasEndAt(Layout layout, int vertex) {
      return layout.vertex(first) == vertex || layout.vertex(last) == vertex;
    }

    /** Turns a path so that it begins at a vertex, if that is one of its ends. */
    void beginAt(Layout layout, int vertex) {
      if (layout.vertex(first) != vertex) {
        int other = first;
        first = last;
        last = other;
      }
    }
  }

  private final Wiring wiring;
  private final Layout layout;

  /** The paths, then the subtours, then spare objects. */
  private final List<Strand> strands = new ArrayList<>();

  private int count;

  /** By a segment's first position: its strand's number plus the base, if it is traced already. */
  private final int[] label;

  private int base = 1;
  private final boolean[] taken;

  Strands(Wiring wiring) {
    this.wiring = wiring;
    layout = wiring.layout;
    label = new int[layout.node.length];
    taken = new boolean[layout.routes()];
  }

  int paths() {
    return wiring.touched.size();
  }

  Strand path(int index) {
    return strands.get(index);
  }

  /** Returns the strand at a position, or null if the route there is untouched. */
  @Nullable Strand at(int position) {
    return wiring.isTouched(layout.route[position])
        ? strands.get(label[wiring.low(position)] - base)
        : null;
  }

  @Nullable Strand smallestSubtour() {
    Strand smallest = null;
    for (int i = paths(); i < count; i++) {
      Strand subtour = strands.get(i);
      smallest = smallest == null || subtour.stops < smallest.stops ? subtour : smallest;
    }
    return smallest;
  }

  /** Finds the strands anew. */
  void trace() {
    base += count;
    count = 0;
    for (int i = 0; i < paths(); i++) {
      follow(Layout.across(layout.startPort(wiring.touched.getInt(i))));
    }
    for (int i = 0; i < paths() && count < paths(); i++) {
      follow(Layout.across(layout.endPort(wiring.touched.getInt(i))));
    }
    for (int i = 0; i < wiring.cuts.size(); i++) {
      int edge = wiring.cuts.getInt(i);
      if (label[edge + 1] < base) {
        follow(2 * edge + 1);
      }
    }
  }

  /** Follows the strand that enters a segment by a port, unless it is traced already. */
  private void follow(int origin) {
    if (label[wiring.low(Layout.at(origin))] >= base) {
      return;
    }
    if (count == strands.size()) {
      strands.add(new Strand());
    }
    Strand strand = strands.get(count);
    strand.first = Layout.across(origin);
    strand.last = NONE;
    strand.vehicle = NONE;
    strand.travel = 0;
    strand.dwell = 0;
    strand.stops = 0;
    int longest = -1;
    int entry = origin;
    do {
      boolean forward = (entry & 1) == 1;
      int low = forward ? Layout.at(entry) : wiring.low(Layout.at(entry));
      int high = forward ? wiring.high(low) : Layout.at(entry);
      label[low] = base + count;
      strand.travel += layout.travel[high] - layout.travel[low];
      strand.dwell += layout.dwell[high] - layout.dwell[low] + dwellAt(low);
      strand.stops += high - low + 1;
      if (high - low > longest) {
        longest = high - low;
        strand.home = layout.route[low];
      }
      int exit = forward ? 2 * high : 2 * low - 1;
      if (isOuter(exit)) {
        strand.last = Layout.across(exit);
        strand.stops -= 2;
        break;
      }
      strand.travel += wiring.cost(exit);
      entry = wiring.mate(exit);
    } while (entry != origin);
    count++;
  }

  private double dwellAt(int position) {
    return layout.network.dwell(layout.node[position]);
  }

  /** Returns whether a port lies before a start or after an end. */
  private boolean isOuter(int port) {
    int node = layout.nodeOf(port);
    return !layout.network.isStop(node) && (node < layout.network.end(0)) == ((port & 1) == 1);
  }

  /**
   * Gives each touched vehicle a path between its own depots, at best one that was mostly its own.
   *
   * @return a vehicle for which there is none, or {@link #NONE}
   */
  int assign() {
    for (int i = 0; i < paths(); i++) {
      taken[wiring.touched.getInt(i)] = false;
    }
    for (int i = 0; i < paths(); i++) {
      offer(path(i), path(i).home);
    }
    int lacking = NONE;
    for (int i = 0; i < paths(); i++) {
      int vehicle = wiring.touched.getInt(i);
      for (int other = 0; other < paths() && !taken[vehicle]; other++) {
        offer(path(other), vehicle);
      }
      lacking = taken[vehicle] ? lacking : vehicle;
    }
    return lacking;
  }

  private void offer(Strand path, int vehicle) {
    if (path.vehicle == NONE && !taken[vehicle]) {
      int start = layout.vertex(layout.startPort(vehicle));
      int end = layout.vertex(layout.endPort(vehicle));
      if (path.hasEndAt(layout, start)) {
        path.beginAt(layout, start);
        taken[vehicle] = layout.vertex(path.last) == end;
        path.vehicle = taken[vehicle] ? vehicle : NONE;
      }
    }
  }
}
