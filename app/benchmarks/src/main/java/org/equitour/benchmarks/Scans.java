package org.equitour.benchmarks;

import org.equitour.api.search.Neighborhood;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** One scan around one stop under min-max, in which every move is refused. */
@SuppressWarnings("NullAway.Init") // JMH sets the parameter, and calls setUp.
public class Scans extends Timed {
  /** {@link Main} replaces this by the whole catalog. */
  @Param("two-opt")
  public String neighborhood;

  private Neighborhood.Scanner scanner;
  private Tally sink;

  /** Gives every neighborhood the same plan, which no reversal improves. */
  @Setup
  public void setUp() {
    Workbench bench = Workbench.of("min-max", Workbench.NO_VARIANT, "two-opt", neighborhood);
    bench.descend(bench.scanners().get(0));
    scanner = bench.scanners().get(1);
    sink = new Tally(bench.solution(), false);
  }

  /** Scans around each stop in turn. */
  @Benchmark
  @OperationsPerInvocation(Workbench.STOPS)
  public int scan() {
    return Workbench.sweep(scanner, sink) + sink.gains();
  }
}
