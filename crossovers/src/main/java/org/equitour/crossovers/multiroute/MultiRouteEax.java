package org.equitour.crossovers.multiroute;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.equitour.api.Setting;
import org.equitour.api.search.Candidates;
import org.equitour.api.search.Crossover;
import org.equitour.api.search.Network;
import org.equitour.api.search.Objective;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Solution;
import org.equitour.api.search.Variant;
import org.equitour.toolkit.Smallest;

/**
 * The edge assembly crossover for several routes, mEAX (He and Hao 2023). Alternating cycles trade
 * edges of the first parent for edges of the second. Tours through several depots are then split,
 * and subtours joined to routes. Suits every problem.
 *
 * <p>A pair takes linear time once. Each child then takes time in proportion to its cuts and to
 * what needs repair, and only the winners are written out.
 */
public final class MultiRouteEax implements Crossover {
  /** Which cycles make a child. */
  public enum Rule {
    /** Those that hang together by shared stops, as published. */
    GROUPED,
    /** One. */
    SINGLE,
    /** Each that helps, one after another; so the child is never charged more than its parent. */
    ACCUMULATE
  }

  /** The settings. */
  public record Settings(
      @Setting(
              value = "grouped",
              doc = "A child takes the AB-cycles that share stops, one cycle, or each that helps")
          Rule rule,
      @Setting(value = "1000", min = 1, max = 1e9, doc = "The most cycles or groups that are tried")
          int tries,
      @Setting(
              value = "1",
              min = 1e-6,
              max = 1e6,
              doc = "How far the objective that judges children is smoothed, in mean arcs")
          double softness,
      @Setting(value = "quadrant", doc = "The neighbours through which a child is repaired")
          Candidates candidates) {}

  private final Network network;
  private final List<Variant> variants;
  private final Objective objective;
  private final Settings settings;
  private final Vertices vertices;

  /** Creates the crossover for a problem. */
  @Inject
  public MultiRouteEax(
      Network network, List<Variant> variants, Objective objective, Settings settings) {
    this.network = network;
    this.variants = variants;
    this.objective = objective;
    this.settings = settings;
    vertices = Vertices.of(network, variants);
  }

  @Override
  public void cross(Routes first, Routes second, Solution child, SplittableRandom random) {
    child.load(best(first, second, 1, random).get(0));
  }

  @Override
  public List<int[][]> best(Routes first, Routes second, int most, SplittableRandom random) {
    int[][] own = first.stops();
    int[][] other = second.stops();
    Workshop shop =
        new Workshop(
            network, vertices, variants, objective.guide(), settings.candidates().neighbors());
    if (!shop.layout.fits(own) || !shop.layout.fits(other)) {
      return List.<int[][]>of(own);
    }
    shop.load(own, settings.softness());
    List<int[]> sets = sets(shop.difference, other, random);
    if (sets.isEmpty()) {
      return List.<int[][]>of(own);
    }
    if (settings.rule() == Rule.ACCUMULATE) {
      shop.accumulate(sets);
      return List.<int[][]>of(shop.assembly.routes(own));
    }
    Smallest winners = new Smallest(most);
    for (int set = 0; set < sets.size(); set++) {
      winners.offer(set, Math.min(Double.MAX_VALUE, shop.assembly.apply(sets.get(set))));
      shop.wiring.rollback();
    }
    List<int[][]> children = new ArrayList<>();
    for (int set : winners.toArray()) {
      shop.assembly.apply(sets.get(set));
      children.add(shop.assembly.routes(own));
      shop.wiring.rollback();
    }
    return children;
  }

  private List<int[]> sets(Difference difference, int[][] other, SplittableRandom random) {
    if (settings.rule() != Rule.GROUPED) {
      return difference.cycles(other, settings.tries(), random);
    }
    List<int[]> cycles = difference.cycles(other, Integer.MAX_VALUE, random);
    List<int[]> groups = difference.grouped(cycles);
    // One group of all cycles would only give the second parent.
    List<int[]> sets = groups.size() > 1 ? groups : cycles;
    return sets.subList(0, Math.min(sets.size(), settings.tries()));
  }
}
