package org.equitour.roads;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.equitour.api.model.Matrix;

/**
 * The fastest ways between all places, by the bucket method of Knopp, Sanders, Schultes, Schulz and
 * Wagner: a climb towards each place leaves its costs at the summits, and a climb from each place
 * collects them. That takes 2n small searches in place of n large ones.
 */
final class CostTable {
  private final RoadGraph graph;
  private final Snap[] places;

  /** The entries at node v are at first[v] up to first[v + 1]. */
  private final int[] first;

  private final int[] target;
  private final double[] millis;
  private final double[] millimetres;
  private final double[][] seconds;
  private final double[][] metres;

  CostTable(RoadGraph graph, List<Snap> snaps) {
    this.graph = graph;
    places = snaps.toArray(new Snap[0]);
    IntArrayList nodes = new IntArrayList();
    IntArrayList targets = new IntArrayList();
    DoubleArrayList times = new DoubleArrayList();
    DoubleArrayList lengths = new DoubleArrayList();
    Climb inward = new Climb(graph, false);
    for (int to = 0; to < places.length; to++) {
      Interrupts.check();
      for (int node : inward.from(places[to]).toIntArray()) {
        nodes.add(node);
        targets.add(to);
        times.add(inward.millis(node));
        lengths.add(inward.millimetres(node));
      }
    }
    Grouping buckets = new Grouping(nodes.size(), graph.nodes(), nodes::getInt);
    first = buckets.first;
    target = Arrays.stream(buckets.items).map(targets::getInt).toArray();
    millis = Arrays.stream(buckets.items).mapToDouble(times::getDouble).toArray();
    millimetres = Arrays.stream(buckets.items).mapToDouble(lengths::getDouble).toArray();

    seconds = new double[places.length][places.length];
    metres = new double[places.length][places.length];
    Climb outward = new Climb(graph, true);
    for (int from = 0; from < places.length; from++) {
      Interrupts.check();
      fillRow(places[from], outward, seconds[from], metres[from]);
    }
  }

  /** Of equally fast ways the first stays, as in {@link Ways}. */
  private void fillRow(Snap from, Climb outward, double[] times, double[] lengths) {
    for (int to = 0; to < places.length; to++) {
      times[to] = from.millisAlong(graph, places[to]);
      lengths[to] =
          Math.abs(from.share() - places[to].share()) * graph.millimetres(2 * from.edge());
    }
    for (int node : outward.from(from).toIntArray()) {
      collect(node, outward.millis(node), outward.millimetres(node), times, lengths);
    }
    for (int to = 0; to < places.length; to++) {
      times[to] /= 1e3;
      lengths[to] /= 1e3;
    }
  }

  private void collect(int node, double time, double length, double[] times, double[] lengths) {
    for (int i = first[node]; i < first[node + 1]; i++) {
      int to = target[i];
      if (time + millis[i] < times[to]) {
        times[to] = time + millis[i];
        lengths[to] = length + millimetres[i];
      }
    }
  }

  Matrix seconds() {
    return Matrix.of(seconds);
  }

  Matrix metres() {
    return Matrix.of(metres);
  }
}
