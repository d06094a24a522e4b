package org.equitour.neighborhoods.sequential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.equitour.api.search.Move;
import org.equitour.api.search.MoveShape;

/**
 * Lists a plan's neighbours by editing lists of stops, for one depot and vehicles that are alike. A
 * plan is the set of its routes, each from its lower end.
 */
final class Enumeration {
  private static final int DEPOT = -1;

  private final List<List<Integer>> routes;
  private final Set<Set<List<Integer>>> found = new HashSet<>();

  private Enumeration(int[][] stops) {
    routes = lists(stops);
  }

  static Set<Set<List<Integer>>> neighbors(int[][] stops, MoveShape shape) {
    Enumeration all = new Enumeration(stops);
    if (shape instanceof MoveShape.ThreeEdges) {
      all.threeEdges();
      return all.found;
    }
    for (int a = 0; a < stops.length; a++) {
      for (int b = 0; b < stops.length; b++) {
        for (int i = 0; i <= stops[a].length; i++) {
          for (int j = 0; j <= stops[b].length; j++) {
            all.cutAt(shape, a, i, b, j);
          }
        }
      }
    }
    return all.found;
  }

  static List<List<Integer>> lists(int[][] stops) {
    return Arrays.stream(stops).map(route -> Arrays.stream(route).boxed().toList()).toList();
  }

  static Set<List<Integer>> plan(List<List<Integer>> routes) {
    return routes.stream()
        .filter(route -> !route.isEmpty())
        .map(route -> turned(route, route.get(0) > route.get(route.size() - 1)))
        .collect(Collectors.toSet());
  }

  /** Returns the plan that a move describes. */
  static Set<List<Integer>> after(Move move, int[][] stops) {
    List<List<Integer>> old = lists(stops);
    List<List<Integer>> routes = new ArrayList<>(old);
    for (int k = 0; k < move.routes(); k++) {
      List<Integer> route = new ArrayList<>();
      for (int piece = move.firstPiece(k); piece < move.firstPiece(k + 1); piece++) {
        int from = move.from(piece);
        int to = move.to(piece);
        List<Integer> part =
            old.get(move.source(piece)).subList(Math.min(from, to) - 1, Math.max(from, to));
        route.addAll(turned(part, from > to));
      }
      routes.set(move.route(k), route);
    }
    return plan(routes);
  }

  static List<Integer> turned(List<Integer> stops, boolean turn) {
    List<Integer> copy = new ArrayList<>(stops);
    if (turn) {
      Collections.reverse(copy);
    }
    return copy;
  }

  private static List<Integer> join(List<Integer> head, List<Integer> tail) {
    return Stream.concat(head.stream(), tail.stream()).toList();
  }

  private void cutAt(MoveShape shape, int a, int i, int b, int j) {
    List<Integer> one = routes.get(a);
    List<Integer> two = routes.get(b);
    List<Integer> tailOne = one.subList(i, one.size());
    List<Integer> tailTwo = two.subList(j, two.size());
    if (shape instanceof MoveShape.Reversal && a == b && i < j) {
      List<Integer> changed = new ArrayList<>(one);
      Collections.reverse(changed.subList(i, j));
      add(a, changed, a, changed);
    } else if (shape instanceof MoveShape.Tails && a != b) {
      add(a, join(one.subList(0, i), tailTwo), b, join(two.subList(0, j), tailOne));
      add(
          a,
          join(one.subList(0, i), turned(two.subList(0, j), true)),
          b,
          join(turned(tailOne, true), tailTwo));
    } else if (shape instanceof MoveShape.Segments segments) {
      int most = segments.exchanged() ? Math.min(segments.moved(), tailTwo.size()) : 0;
      for (int n = 1; n <= Math.min(segments.moved(), tailOne.size()); n++) {
        for (int m = segments.exchanged() ? 1 : 0; m <= most; m++) {
          if (a != b || j > i + n || j + m < i) {
            exchange(a, i, n, b, j, m, segments.reverse());
          }
        }
      }
    }
  }

  private void exchange(int a, int i, int n, int b, int j, int m, boolean reverse) {
    for (int ways = 0; ways < (reverse ? 4 : 1); ways++) {
      List<Integer> there = turned(routes.get(a).subList(i, i + n), ways % 2 == 1);
      List<Integer> back = turned(routes.get(b).subList(j, j + m), ways / 2 == 1);
      List<Integer> one = new ArrayList<>(routes.get(a));
      List<Integer> two = a == b ? one : new ArrayList<>(routes.get(b));
      replace(one, i, n, back);
      replace(two, a == b && j > i ? j + m - n : j, m, there);
      add(a, one, b, two);
    }
  }

  private static void replace(List<Integer> route, int from, int count, List<Integer> stops) {
    route.subList(from, from + count).clear();
    route.addAll(from, stops);
  }

  private void add(int a, List<Integer> one, int b, List<Integer> two) {
    List<List<Integer>> changed = new ArrayList<>(routes);
    changed.set(a, one);
    changed.set(b, two);
    found.add(plan(changed));
  }

  private static List<Integer> edge(int a, int b) {
    return List.of(Math.min(a, b), Math.max(a, b));
  }

  /** Drops any three edges of the plan's graph, and pairs their six ends in any other way. */
  private void threeEdges() {
    List<List<Integer>> edges = new ArrayList<>();
    routes.stream()
        .sorted(Comparator.comparingInt(route -> -route.size()))
        .forEach(
            route -> {
              for (int i = 0; i <= route.size(); i++) {
                edges.add(
                    edge(
                        i == 0 ? DEPOT : route.get(i - 1),
                        i == route.size() ? DEPOT : route.get(i)));
              }
            });
    // More idle vehicles than edges that are dropped add nothing.
    while (Collections.frequency(edges, edge(DEPOT, DEPOT)) > 3) {
      edges.remove(edges.size() - 1);
    }
    for (int i = 0; i < edges.size(); i++) {
      for (int j = 0; j < i; j++) {
        for (int k = 0; k < j; k++) {
          List<List<Integer>> kept = new ArrayList<>(edges);
          List<List<Integer>> dropped = List.of(kept.remove(i), kept.remove(j), kept.remove(k));
          pair(dropped.stream().flatMap(List::stream).toList(), kept, dropped);
        }
      }
    }
  }

  private void pair(List<Integer> ends, List<List<Integer>> edges, List<List<Integer>> dropped) {
    if (ends.isEmpty()) {
      walk(new ArrayList<>(edges));
    }
    for (int i = 1; i < ends.size(); i++) {
      List<Integer> added = edge(ends.get(0), ends.get(i));
      if (!dropped.contains(added)) {
        edges.add(added);
        pair(join(ends.subList(1, i), ends.subList(i + 1, ends.size())), edges, dropped);
        edges.remove(edges.size() - 1);
      }
    }
  }

  /** Keeps a graph if round trips from the depot use up its edges. */
  private void walk(List<List<Integer>> edges) {
    List<List<Integer>> trips = new ArrayList<>();
    List<Integer> trip = new ArrayList<>();
    for (int at = DEPOT; !edges.isEmpty(); ) {
      int next = 0;
      while (next < edges.size() && !edges.get(next).contains(at)) {
        next++;
      }
      if (next == edges.size()) {
        return;
      }
      List<Integer> edge = edges.remove(next);
      at = edge.get(0) + edge.get(1) - at;
      if (at == DEPOT) {
        trips.add(trip);
        trip = new ArrayList<>();
      } else {
        trip.add(at);
      }
    }
    found.add(plan(trips));
  }
}
