package org.equitour.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.equitour.api.search.Candidates;
import org.equitour.api.search.MoveShape;
import org.equitour.api.search.Network;
import org.equitour.api.search.Objective;
import org.equitour.api.search.Solution;
import org.equitour.api.search.Variant;
import org.equitour.fixtures.RandomCvrps;
import org.equitour.fixtures.WorkRun;
import org.equitour.neighborhoods.insertion.Savings;
import org.equitour.neighborhoods.linked.LinkedLists;
import org.equitour.neighborhoods.sequential.CompleteLists;
import org.equitour.neighborhoods.sequential.Explorer;
import org.equitour.neighborhoods.sequential.ScanOrder;
import org.equitour.objectives.MinSum;
import org.equitour.variants.capacities.Capacities;

/**
 * Times sequential search against nested loops as Irnich, Funke and Gruenert (2006, section 5.2)
 * do: both scan the same plans along cyclic descents from savings, with complete lists, and must
 * find the same gain. The plans change from scan to scan, so this is no JMH benchmark.
 */
final class SpeedUps {
  /** The word that chooses this benchmark. */
  static final String NAME = "sequential";

  /** Nested loops take cubic time for 3-opt*, which like the paper we time up to so many stops. */
  private static final int MOST_CUBIC = 500;

  /** One neighborhood's times, in nanoseconds. */
  private static final class Row {
    final String name;
    final MoveShape shape;
    long nested;
    long sequential;
    int scans;

    Row(String name, MoveShape shape) {
      this.name = name;
      this.shape = shape;
    }
  }

  private final int stops;
  private final int every;
  private final List<Row> cycle =
      List.of(
          new Row("two-opt", new MoveShape.Reversal()),
          new Row("tail-swap", new MoveShape.Tails()),
          new Row("swap", new MoveShape.Segments(1, true, false)),
          new Row("relocate", new MoveShape.Segments(1, false, false)),
          new Row("or-opt", new MoveShape.Segments(3, false, true)),
          new Row("cross-exchange:reverse=false", new MoveShape.Segments(3, true, false)),
          new Row("cross-exchange", new MoveShape.Segments(3, true, true)));
  private final Row cubic = new Row("three-opt-star", new MoveShape.ThreeEdges());

  private SpeedUps(int stops, int every) {
    this.stops = stops;
    this.every = every;
  }

  /** Takes the stops, the number of series, and in every how many rounds the scans are timed. */
  static void run(List<String> arguments) {
    int stops = argument(arguments, 0, 1000);
    int series = Math.min(RandomCvrps.SERIES, argument(arguments, 1, RandomCvrps.SERIES));
    int every = argument(arguments, 2, 1);
    // Lets the compiler finish.
    for (int capacity : RandomCvrps.CAPACITIES) {
      new SpeedUps(Math.min(stops, 300), 2).descend(1, capacity);
    }
    System.out.printf(
        "%-29s %8s %6s %10s %14s %9s%n",
        "neighborhood", "capacity", "scans", "nested ms", "sequential ms", "speed-up");
    for (int capacity : RandomCvrps.CAPACITIES) {
      SpeedUps times = new SpeedUps(stops, every);
      for (int i = 0; i < series; i++) {
        times.descend(1 + i * RandomCvrps.SERIES / series, capacity);
      }
      times.print(capacity);
    }
  }

  private static int argument(List<String> arguments, int index, int usual) {
    if (index >= arguments.size()) {
      return usual;
    }
    if (!arguments.get(index).matches("[1-9]\\d{0,8}")) {
      throw new IllegalArgumentException(
          "found '%s'; give up to three whole numbers: stops, series, every"
              .formatted(arguments.get(index)));
    }
    return Integer.parseInt(arguments.get(index));
  }

  private void descend(int series, int capacity) {
    Network network = new Network(RandomCvrps.of(series, stops, capacity).build());
    List<Variant> variants = List.of(new Capacities(network));
    Objective objective = new MinSum(network);
    Candidates lists = new CompleteLists(network);
    Solution solution = new LinkedLists(network, variants, objective).create();
    new Savings(network, variants, objective, new Savings.Settings(1.2, 0.3, 0.5, lists))
        .complete(solution, new SplittableRandom(series));
    Explorer explorer =
        new Explorer(
            network, variants, lists.neighbors(), solution, new WorkRun(Long.MAX_VALUE, 1));
    boolean moved = true;
    for (int round = series, stuck = 0; moved; round++) {
      moved = false;
      for (Row row : cycle) {
        moved |= step(explorer, row, round % every == 0);
      }
      if (!moved && stops <= MOST_CUBIC) {
        moved = step(explorer, cubic, stuck++ % every == 0);
      }
    }
  }

  private static boolean step(Explorer explorer, Row row, boolean timed) {
    long begun = System.nanoTime();
    double expected =
        timed ? explorer.find(row.shape, ScanOrder.LEXICOGRAPHIC, 0, Explorer.ALL) : 0;
    long between = System.nanoTime();
    double gain = explorer.find(row.shape, ScanOrder.SEQUENTIAL, 0, Explorer.ALL);
    if (timed) {
      row.sequential += System.nanoTime() - between;
      row.nested += between - begun;
      row.scans++;
      if (gain != expected) {
        throw new IllegalStateException(
            "%s gains %s, but by nested loops %s".formatted(row.name, gain, expected));
      }
    }
    if (gain > 0) {
      explorer.make();
    }
    return gain > 0;
  }

  private void print(int capacity) {
    List<Row> rows = new ArrayList<>(cycle);
    rows.add(cubic);
    rows.removeIf(row -> row.scans == 0);
    for (Row row : rows) {
      System.out.printf(
          Locale.ROOT,
          "%-29s %8d %6d %10.3f %14.3f %9.1f%n",
          row.name,
          capacity,
          row.scans,
          row.nested / 1e6 / row.scans,
          row.sequential / 1e6 / row.scans,
          (double) row.nested / row.sequential);
    }
  }
}
