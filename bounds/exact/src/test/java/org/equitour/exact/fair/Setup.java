package org.equitour.exact.fair;

import java.util.List;
import java.util.SplittableRandom;
import org.equitour.api.exact.ExactModel;
import org.equitour.api.model.Problem;
import org.equitour.api.search.Network;
import org.equitour.api.search.Representation;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Solution;
import org.equitour.engine.internal.catalog.Catalog;
import org.equitour.engine.internal.config.Resolver;
import org.equitour.engine.internal.plugins.ClassPathPlugins;
import org.equitour.engine.internal.wiring.Assembly;

/** The model for a problem, and random routes to start it from. */
final class Setup {
  private static final Catalog CATALOG = new Catalog(ClassPathPlugins.discover(List.of()));

  final ExactModel model;
  final Routes start;

  Setup(Problem problem, int seed, String settings) {
    Assembly assembly = new Assembly(CATALOG, problem);
    Network network = assembly.network();
    Solution solution =
        assembly
            .representation(Resolver.shortForm(CATALOG, Representation.class, "linked-lists"))
            .create();
    SplittableRandom random = new SplittableRandom(seed);
    for (int stop = 0; stop < network.stops(); stop++) {
      int route = random.nextInt(network.routes());
      while (!network.mayServe(route, stop)) {
        route = (route + 1) % network.routes();
      }
      solution.insert(stop, network.start(route));
    }
    solution.commit();
    start = solution.snapshot();
    model =
        assembly.build(
            ExactModel.class,
            Resolver.shortForm(CATALOG, ExactModel.class, "vehicle-cuts" + settings),
            "");
  }
}
