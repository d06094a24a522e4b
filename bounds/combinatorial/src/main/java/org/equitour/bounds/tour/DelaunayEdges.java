package org.equitour.bounds.tour;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.equitour.api.Setting;
import org.equitour.api.model.Point;
import org.equitour.api.search.Run;
import org.equitour.api.tour.CandidateEdges;
import org.equitour.api.tour.Cities;
import org.equitour.api.tour.TourCandidates;
import org.equitour.api.tour.Tsp;
import org.equitour.toolkit.Extent;
import org.equitour.toolkit.Smallest;
import org.equitour.toolkit.tour.Copies;

/**
 * Each city's neighbours in the Delaunay triangulation, nearest first. Cities at one point form a
 * chain, and share that point's neighbours. Cities that do not lie in a plane get their nearest in
 * each direction instead.
 */
public final class DelaunayEdges implements TourCandidates {
  /** The mean degree of a triangulation. */
  private static final int USUAL_DEGREE = 6;

  /** The settings. */
  public record Settings(
      @Setting(value = "16", min = 1, max = 1000, doc = "The most neighbours of a city")
          int count) {}

  private final int count;

  /** Creates the candidates. */
  @Inject
  public DelaunayEdges(Settings settings) {
    count = settings.count();
  }

  @Override
  public CandidateEdges choose(Tsp tsp, Run run) {
    Cities cities = tsp.cities();
    if (cities.hasCopies()) {
      return Copies.choose(this, tsp, run);
    }
    List<Point> points = cities.points();
    if (points.isEmpty() || Extent.of(points, Point::z) > 0) {
      return CandidateEdges.of(
          NearLists.of(tsp, Math.min(count, USUAL_DEGREE), count < 4 ? 0 : 1, run));
    }
    IntArrayList[] neighbors = neighbors(points);
    int[][] lists = new int[tsp.size()][];
    for (int city = 0; city < points.size(); city++) {
      Smallest nearest = new Smallest(count);
      if (tsp.size() > points.size()) {
        nearest.offer(points.size(), 0);
      }
      for (int other : neighbors[city].toIntArray()) {
        nearest.offer(other, cities.distance(city, other));
      }
      lists[city] = nearest.toArray();
    }
    if (tsp.size() > points.size()) {
      int some = Math.min(count, points.size());
      lists[points.size()] =
          IntStream.range(0, some).map(i -> i * (points.size() / some)).toArray();
    }
    run.spend(1 + tsp.size() / 4);
    return CandidateEdges.of(lists);
  }

  private IntArrayList[] neighbors(List<Point> points) {
    double extent = Math.max(Extent.of(points, Point::x), Extent.of(points, Point::y));
    long[] xs = onGrid(points, Point::x, extent);
    long[] ys = onGrid(points, Point::y, extent);
    int[] order = IntStream.range(0, points.size()).toArray();
    LongArrays.radixSortIndirect(order, xs, ys, true);
    // The first city at each point stands for all.
    int[] leader = new int[order.length];
    IntArrayList[] neighbors = new IntArrayList[order.length];
    Arrays.setAll(neighbors, city -> new IntArrayList(USUAL_DEGREE));
    for (int rank = 0; rank < order.length; rank++) {
      int city = order[rank];
      int before = order[Math.max(0, rank - 1)];
      boolean copy = rank > 0 && xs[city] == xs[before] && ys[city] == ys[before];
      leader[city] = copy ? leader[before] : city;
    }
    int[] sites = IntStream.of(order).filter(city -> leader[city] == city).toArray();
    int[] ends = new Triangulation(select(xs, sites), select(ys, sites)).edges();
    for (int end = 0; end < ends.length; end++) {
      neighbors[sites[ends[end]]].add(sites[ends[end ^ 1]]);
    }
    // Backwards, so that a leader's list is handed on before a copy joins it.
    for (int rank = order.length - 1; rank > 0; rank--) {
      int city = order[rank];
      if (leader[city] != city) {
        IntArrayList shared = neighbors[leader[city]];
        neighbors[city].addElements(0, shared.elements(), 0, Math.min(count, shared.size()));
        neighbors[city].add(order[rank - 1]);
        neighbors[order[rank - 1]].add(city);
      }
    }
    return neighbors;
  }

  /** Scales by a power of two, which leaves whole coordinates in line that were in line. */
  private static long[] onGrid(List<Point> points, ToDoubleFunction<Point> axis, double extent) {
    double least = points.stream().mapToDouble(axis).min().orElseThrow();
    int shift = Triangulation.BITS - 1 - Math.getExponent(extent);
    return points.stream()
        .mapToLong(point -> (long) Math.scalb(axis.applyAsDouble(point) - least, shift))
        .toArray();
  }

  private static long[] select(long[] values, int[] indices) {
    return IntStream.of(indices).mapToLong(index -> values[index]).toArray();
  }
}
