package org.equitour.benchmarks;

import org.equitour.api.search.Neighborhood;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** What the plugin interfaces cost: the same 2-opt scan under min-sum, with and without them. */
@SuppressWarnings("NullAway.Init") // JMH calls setUp.
public class Seam extends Timed {
  private Workbench bench;
  private ArrayTwoOpt arrays;
  private Neighborhood.Scanner twoOpt;
  private Tally sink;

  /** Shows that both scans find the same moves, and then descends to where there are none. */
  @Setup
  public void setUp() {
    bench = Workbench.of("min-sum", Workbench.NO_VARIANT, "two-opt", "tail-swap", "relocate");
    twoOpt = bench.scanners().get(0);
    sink = new Tally(bench.solution(), false);
    Workbench.sweep(twoOpt, sink);
    int expected = new ArrayTwoOpt(bench).sweep();
    if (sink.gains() != expected || expected == 0) {
      throw new IllegalStateException(
          "two-opt finds %d gains and ArrayTwoOpt %d; make them scan the same moves"
              .formatted(sink.gains(), expected));
    }
    bench.descend(twoOpt);
    arrays = new ArrayTwoOpt(bench);
  }

  /** The neighborhoods that the compiler has seen at the call site. With three it cannot inline. */
  @State(Scope.Thread)
  public static class CallSite {
    /** How many. */
    @Param({"1", "3"})
    public int loaded;

    /** Runs that many through the call site, for long enough to be profiled. */
    @Setup
    public void setUp(Seam seam) {
      for (int round = 0; round < 30; round++) {
        Workbench.sweep(seam.bench.scanners().get(round % loaded), seam.sink);
      }
    }
  }

  /** The loop over arrays. */
  @Benchmark
  @OperationsPerInvocation(Workbench.STOPS)
  public int handWritten() {
    return arrays.sweep();
  }

  /** The built-in neighborhood, as a search calls it. */
  @Benchmark
  @OperationsPerInvocation(Workbench.STOPS)
  public int throughPlugin(CallSite site) {
    return Workbench.sweep(twoOpt, sink) + sink.gains();
  }
}
