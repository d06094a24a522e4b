package org.equitour.neighborhoods.sequential;

import jakarta.inject.Inject;
import java.util.List;
import org.equitour.api.Setting;
import org.equitour.api.UnsuitableException;
import org.equitour.api.search.Candidates;
import org.equitour.api.search.MoveShape;
import org.equitour.api.search.Neighborhood;
import org.equitour.api.search.Network;
import org.equitour.api.search.Objective;
import org.equitour.api.search.Representation;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Run;
import org.equitour.api.search.Score;
import org.equitour.api.search.Search;
import org.equitour.api.search.Solution;
import org.equitour.api.search.Variant;
import org.equitour.toolkit.Scale;
import org.jspecify.annotations.Nullable;

/**
 * Scans whole neighborhoods in turn and makes one move of each, until none shortens the plan
 * (Irnich, Funke and Gruenert 2006, Algorithm 1 and section 5.2).
 */
public final class CyclicDescent implements Search {
  /** Which improving move of a neighborhood is made. */
  public enum Improvement {
    /** The first that is found. */
    FIRST,
    /** The best of all. */
    BEST,
    /** The best of the first d. */
    D_BEST
  }

  /** The settings. */
  public record Settings(
      @Setting(
              value = "[two-opt, tail-swap, swap, relocate, or-opt, cross-exchange]",
              min = 1,
              doc = "The moves, scanned in turn")
          List<Neighborhood> neighborhoods,
      @Setting(value = "[three-opt-star]", doc = "Dearer moves, scanned when the others find none")
          List<Neighborhood> whenStuck,
      @Setting(
              value = "sequential",
              doc = "Along neighbour lists with pruning by gain, or by nested loops")
          ScanOrder scan,
      @Setting(value = "best", doc = "Which improving move of a scan is made")
          Improvement improvement,
      @Setting(value = "10", min = 1, max = 1e6, doc = "The improving moves that end a d-best scan")
          int d,
      @Setting(
              value = "nearest:count=40",
              doc = "The lists of a sequential scan, which is exact if they are complete")
          Candidates candidates,
      @Setting(value = "descent", doc = "The search that first mends a start that breaks rules")
          Search repair) {}

  /** The most of the budget that goes into mending the start. */
  private static final double REPAIR_SHARE = 0.7;

  /** A report copies all routes, so it comes once in so many rounds. */
  private static final int REPORT_EVERY = 16;

  private final Network network;
  private final List<Variant> variants;
  private final Representation representation;
  private final Settings settings;
  private final List<MoveShape> cycle;
  private final List<MoveShape> whenStuck;
  private final int moves;
  private @Nullable NeighborLists lists;

  /** Creates the search for a problem. */
  @Inject
  public CyclicDescent(
      Network network,
      List<Variant> variants,
      Objective objective,
      Representation representation,
      Settings settings) {
    if (!objective.sumsTravel()) {
      throw new UnsuitableException(
          "it judges a move by its edges, so the objective must be their sum; choose the objective min-sum, or the search descent");
    }
    if (!network.symmetric()) {
      throw new UnsuitableException(
          "it needs the same cost in both directions; choose the search descent");
    }
    this.network = network;
    this.variants = variants;
    this.representation = representation;
    this.settings = settings;
    cycle = shapes(settings.neighborhoods(), "neighborhoods");
    whenStuck = shapes(settings.whenStuck(), "when-stuck");
    moves =
        switch (settings.improvement()) {
          case FIRST -> 1;
          case BEST -> Explorer.ALL;
          case D_BEST -> settings.d();
        };
  }

  private static List<MoveShape> shapes(List<Neighborhood> neighborhoods, String key) {
    for (int i = 0; i < neighborhoods.size(); i++) {
      if (neighborhoods.get(i).shape().isEmpty()) {
        throw new UnsuitableException(
            "it cannot scan %s.%d whole; leave that out, or choose the search descent"
                .formatted(key, i));
      }
    }
    return neighborhoods.stream().map(each -> each.shape().orElseThrow()).toList();
  }

  private synchronized NeighborLists lists() {
    if (lists == null) {
      lists = new NeighborLists(network, settings.candidates().neighbors());
    }
    return lists;
  }

  @Override
  public Routes improve(Routes start, Run run) {
    // Pruning by gain never sees a move that mends a rule at the price of more travel.
    Routes mended =
        start.score().feasible() ? start : settings.repair().improve(start, run.part(REPAIR_SHARE));
    if (run.over()) {
      return mended;
    }
    Solution solution = representation.create();
    solution.load(mended.stops());
    Explorer explorer = new Explorer(network, variants, lists(), solution, run);
    descend(explorer, solution, run);
    run.report(solution.best());
    return mended.orBetter(solution.best());
  }

  private void descend(Explorer explorer, Solution solution, Run run) {
    // Gains below this are rounding, which sums with a forbidden arc have more of.
    double scale = Scale.extent(network) * network.nodes();
    double noise =
        Score.TOLERANCE * (Double.isFinite(network.missing()) ? scale + network.missing() : scale);
    int stuck = 0;
    for (long scans = 0; stuck < cycle.size() + whenStuck.size() && !run.over(); scans++) {
      MoveShape shape =
          stuck < cycle.size()
              ? cycle.get((int) (scans % cycle.size()))
              : whenStuck.get(stuck - cycle.size());
      run.spend(1);
      if (explorer.find(shape, settings.scan(), noise, moves) > noise) {
        explorer.make();
        solution.keepIfBest();
        stuck = 0;
      } else {
        stuck++;
      }
      if ((scans + 1) % ((long) REPORT_EVERY * cycle.size()) == 0) {
        run.report(solution.best());
      }
    }
  }
}
