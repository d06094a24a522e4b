package org.equitour.neighborhoods;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equitour.api.model.Problem;
import org.equitour.api.search.Candidates;
import org.equitour.api.search.Neighbors;
import org.equitour.api.search.Network;
import org.equitour.api.search.Routes;
import org.equitour.fixtures.RandomProblems;
import org.equitour.fixtures.WorkRun;
import org.equitour.neighborhoods.candidates.Nearest;
import org.equitour.neighborhoods.moves.CrossExchange;
import org.equitour.neighborhoods.ranked.Order;
import org.equitour.neighborhoods.ranked.Rank;
import org.equitour.neighborhoods.search.Descent;

/**
 * The descents of the memetic presets, whose lists hold only some stops: at their end, nested loops
 * find no gaining exchange that links a moved stop to one of its candidates.
 */
class CandidateDescentTest {
  private static final int LENGTH = 3;

  @Property(tries = 6, seed = "1")
  void noConstrainedCrossExchangeShortensTheTotal(@ForAll long seed, @ForAll Order order) {
    Problem problem =
        RandomProblems.uniform(seed, 36, 3)
            .objective("min-sum")
            .changePlaces(
                place -> {
                  int id = Integer.parseInt(place.id());
                  return id <= 24 ? place : place.servedBy(String.valueOf(1 + id % 3));
                })
            .build();
    assertNoneLeft(Parts.of(problem), seed, Rank.OBJECTIVE, order);
  }

  @Property(tries = 6, seed = "2")
  void noExchangeShortensTheLongestRoute(@ForAll long seed) {
    Problem problem = RandomProblems.uniform(seed, 36, 3).objective("min-max").build();
    assertNoneLeft(Parts.of(problem), seed, Rank.TOUCHED, Order.RESTART);
  }

  private static void assertNoneLeft(Parts parts, long seed, Rank rank, Order order) {
    Network network = parts.network();
    Candidates nearest = new Nearest(network, new Nearest.Settings(5));
    CrossExchange cross =
        new CrossExchange(new CrossExchange.Settings(LENGTH, true, false, true, true, false));
    Descent.Settings settings =
        new Descent.Settings(List.of(cross), nearest, List.of(1.0), rank, order, true);
    Routes end =
        new Descent(network, List.of(), parts.objective(), parts.representation(), settings)
            .improve(
                parts.construct(parts.insertion(), seed).snapshot(), new WorkRun(1_000_000, seed));

    int[][] plan = end.stops();
    boolean sums = parts.objective().sumsTravel();
    double value = end.score().value();
    int tried = 0;
    for (int[][] next : NaiveMoves.between(plan, LENGTH, 0, LENGTH, 1)) {
      int[] touched = IntStream.range(0, plan.length).filter(r -> next[r] != plan[r]).toArray();
      for (int k = 0; k < 2; k++) {
        int a = touched[k];
        int b = touched[1 - k];
        double before = travel(network, a, plan[a]);
        if (valid(network, next)
            && (sums || before > value - 1e-9)
            && meets(nearest.neighbors(), plan[a], plan[b], next[b])) {
          tried++;
          double one = travel(network, a, next[a]);
          double other = travel(network, b, next[b]);
          assertThat(sums ? one + other - travel(network, b, plan[b]) : Math.max(one, other))
              .isGreaterThan(before - 1e-6);
        }
      }
    }
    assertThat(tried).isPositive();
  }

  /** Returns whether a stop that came from one route now lies beside a candidate of the other. */
  private static boolean meets(Neighbors neighbors, int[] from, int[] to, int[] now) {
    for (int i = 1; i < now.length; i++) {
      for (int side = 0; side < 2; side++) {
        int stop = now[i - side];
        int near = now[i - 1 + side];
        if (IntArrayList.wrap(from).contains(stop)
            && IntArrayList.wrap(to).contains(near)
            && IntStream.range(neighbors.begin(stop), neighbors.end(stop))
                .anyMatch(entry -> neighbors.stop(entry) == near)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean valid(Network network, int[][] plan) {
    return IntStream.range(0, plan.length)
        .allMatch(
            route ->
                plan[route].length > 0
                    && IntStream.of(plan[route]).allMatch(stop -> network.mayServe(route, stop)));
  }

  private static double travel(Network network, int route, int[] stops) {
    double sum = 0;
    int last = network.start(route);
    for (int stop : stops) {
      sum += network.travel(last, stop);
      last = stop;
    }
    return sum + network.travel(last, network.end(route));
  }
}
