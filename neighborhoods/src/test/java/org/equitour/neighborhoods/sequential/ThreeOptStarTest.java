package org.equitour.neighborhoods.sequential;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equitour.api.search.Move;
import org.equitour.api.search.MoveSink;
import org.equitour.api.search.Neighborhood;
import org.equitour.api.search.Solution;
import org.equitour.fixtures.RandomProblems;
import org.equitour.neighborhoods.moves.ThreeOptStar;

class ThreeOptStarTest {
  /** With five stops its lists are complete, and many sweeps meet the ends of every route. */
  @Property(tries = 10, seed = "1")
  void scansAroundTheStopsOfferEveryMoveThatLeavesNoVehicleIdle(@ForAll long seed) {
    Rig rig = Rig.of(RandomProblems.uniform(seed, 5, 2));
    Solution solution = rig.representation().create();
    int[][] stops =
        seed % 2 == 0 ? new int[][] {{0, 1, 2}, {3, 4}} : new int[][] {{3, 1, 0, 4}, {2}};
    solution.load(stops);
    Set<Set<List<Integer>>> offered = new HashSet<>();
    MoveSink sink =
        new MoveSink() {
          @Override
          public double limit() {
            return Double.POSITIVE_INFINITY;
          }

          @Override
          public boolean offer(Move move) {
            offered.add(Enumeration.after(move, stops));
            return false;
          }

          @Override
          public boolean offerEdits(double price) {
            throw new AssertionError("it makes no edits");
          }
        };
    Neighborhood.Scanner scanner =
        new ThreeOptStar(rig.network())
            .open(solution, rig.candidates().neighbors(), new SplittableRandom(seed));
    for (int scan = 0; scan < 100; scan++) {
      scanner.scan(scan % 5, sink);
    }
    List<Set<List<Integer>>> expected =
        Enumeration.neighbors(stops, Rig.CUBIC).stream().filter(plan -> plan.size() == 2).toList();
    assertThat(expected).isNotEmpty();
    assertThat(offered).containsAll(expected);
  }
}
