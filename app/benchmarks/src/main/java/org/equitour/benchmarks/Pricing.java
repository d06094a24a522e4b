package org.equitour.benchmarks;

import java.util.SplittableRandom;
import org.equitour.api.search.Move;
import org.equitour.api.search.Network;
import org.equitour.api.search.Solution;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** One exact price under min-max, with no limit to cut it short. */
@SuppressWarnings("NullAway.Init") // JMH sets the parameter, and calls setUp.
public class Pricing extends Timed {
  private static final int CASES = 1024;

  /** No variant, or one on the fast tier. */
  @Param({Workbench.NO_VARIANT, Sacks.NAME})
  public String variant;

  private final Move move = new Move();
  private final int[] cuts = new int[4 * CASES];
  private final int[] after = new int[CASES];
  private final double[] detour = new double[CASES];
  private Solution solution;

  /** Takes stop 0 off its route, and draws the cuts and the places to try. */
  @Setup
  public void setUp() {
    Workbench bench = Workbench.of("min-max", variant);
    Network network = bench.network();
    solution = bench.solution();
    solution.remove(0);
    solution.commit();
    SplittableRandom random = new SplittableRandom(2);
    for (int i = 0; i < CASES; i++) {
      int a = random.nextInt(network.routes());
      int b = (a + random.nextInt(1, network.routes())) % network.routes();
      cuts[4 * i] = a;
      cuts[4 * i + 1] = random.nextInt(solution.size(a));
      cuts[4 * i + 2] = b;
      cuts[4 * i + 3] = random.nextInt(solution.size(b));
      after[i] = random.nextInt(1, network.stops());
      detour[i] =
          network.travel(after[i], 0)
              + network.travel(0, solution.next(after[i]))
              - solution.arc(after[i]);
    }
  }

  /** Describes and prices an exchange of two routes' tails. */
  @Benchmark
  @OperationsPerInvocation(CASES)
  public double move() {
    double sum = 0;
    for (int at = 0; at < cuts.length; at += 4) {
      int a = cuts[at];
      int i = cuts[at + 1];
      int b = cuts[at + 2];
      int j = cuts[at + 3];
      move.clear().rebuild(a).add(a, 1, i).add(b, j + 1, solution.size(b));
      move.rebuild(b).add(b, 1, j).add(a, i + 1, solution.size(a));
      sum += solution.price(move, Double.POSITIVE_INFINITY);
    }
    return sum;
  }

  /** Prices one place for an unrouted stop. */
  @Benchmark
  @OperationsPerInvocation(CASES)
  public double insertion() {
    double sum = 0;
    for (int i = 0; i < CASES; i++) {
      sum += solution.priceInsertion(0, after[i], detour[i]);
    }
    return sum;
  }
}
