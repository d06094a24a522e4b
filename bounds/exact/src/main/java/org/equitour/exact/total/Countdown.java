package org.equitour.exact.total;

import jakarta.inject.Inject;
import java.util.Collection;
import java.util.List;
import org.equitour.api.Setting;
import org.equitour.api.exact.ExactModel;
import org.equitour.api.exact.Incumbent;
import org.equitour.api.exact.Row;
import org.equitour.api.exact.TreeSolver;
import org.equitour.api.search.Network;
import org.equitour.api.search.Objective;
import org.equitour.api.search.Representation;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Run;
import org.equitour.api.search.Variant;

/**
 * Branch and cut on arcs that count down the stops still to come. It is the position graph of
 * Martinez-Sykora and Bektas read from the end, where like and unlike vehicles can share their
 * {@link Layers}: there is no symmetry among vehicles to break.
 */
final class Countdown implements ExactModel {
  record Settings(
      @Setting(value = "branch-cut-price", doc = "The tree that it runs on") TreeSolver tree) {}

  private static final long MOST_VARIABLES = 200_000;

  private final Routing routing;
  private final TreeSolver tree;

  @Inject
  Countdown(
      Network network,
      List<Variant> variants,
      Objective objective,
      Representation representation,
      Settings settings) {
    routing = new Routing(network, variants, objective, representation);
    tree = settings.tree();
    long size = Layers.groups(routing).stream().mapToLong(g -> Layers.size(routing, g)).sum();
    Routing.requireAtMost(size, MOST_VARIABLES, "variables");
  }

  @Override
  public int merit() {
    // With nothing to share or to count, edges for each vehicle make the smaller programme.
    Collection<List<Integer>> groups = Layers.groups(routing);
    boolean flat = groups.stream().allMatch(group -> Layers.depth(routing, group) == 1);
    return flat && groups.size() == routing.vehicles ? 40 : 80;
  }

  @Override
  public Routes solve(Routes start, Run run) {
    return routing.solve(start, run, best -> prove(best, run));
  }

  private void prove(Incumbent best, Run run) {
    Arcs arcs = new Arcs(routing, routing.crews);
    List<Passages> layers =
        Layers.groups(routing).stream().map(g -> Layers.write(arcs, g)).toList();
    for (int stop = 0; stop < routing.stops; stop++) {
      arcs.program.add(arcs.entering(Row.exactly(1), stop, 1));
    }
    arcs.addDepartures();
    CutLoop.solve(arcs, node -> layers.forEach(each -> each.separate(node)), tree, best, run);
  }
}
