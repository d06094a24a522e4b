package org.equitour.neighborhoods.fouropt;

import java.util.List;
import java.util.stream.Stream;
import org.equitour.api.tour.Tsp;
import org.equitour.neighborhoods.fouropt.FourOpt.Improvement;
import org.equitour.neighborhoods.fouropt.FourOpt.Method;
import org.equitour.neighborhoods.fouropt.FourOpt.Settings;
import org.equitour.toolkit.tour.Meter;
import org.equitour.toolkit.tour.SortedArcs;

/** One descent on a symmetric problem, move by move, with counts of its work. */
public final class FourOptDescent {
  /** The hybrid leaves Glover's search after this many times n log2 n moves. */
  private static final double GLOVER_MOVES = 0.02;

  private final Method method;
  private final List<Scheme> schemes;
  private final Meter meter;
  private final Cuts cuts;
  private final Champion champion;
  private final NestedLoops loops;
  private final HeapSearch heaps;
  private final BridgeSearch bridges;
  private final ChainSearch chains;
  private int moves;

  /** Starts at a tour that holds all fixed edges, without a budget. */
  public FourOptDescent(Tsp tsp, int[] start, Settings settings) {
    this(tsp, start, settings, Meter.endless());
  }

  private FourOptDescent(Tsp tsp, int[] start, Settings settings, Meter meter) {
    this(new Cuts(tsp, start), new SortedArcs(tsp, meter), settings, schemes(settings), meter);
  }

  FourOptDescent(Cuts cuts, SortedArcs arcs, Settings settings, List<Scheme> schemes, Meter meter) {
    this.cuts = cuts;
    this.schemes = schemes;
    this.meter = meter;
    method = settings.method();
    int gap = settings.trueMovesOnly() ? 2 : 1;
    champion = new Champion(cuts.size(), gap, settings.improvement() == Improvement.FIRST, meter);
    loops = new NestedLoops(cuts, champion);
    heaps = new HeapSearch(cuts, arcs, champion, meter);
    bridges = new BridgeSearch(cuts, champion);
    chains = new ChainSearch(cuts, arcs, champion);
  }

  /** Returns the schemes to search, those first that give a gain to beat at the least cost. */
  static List<Scheme> schemes(Settings settings) {
    List<Scheme> all = Scheme.all(4);
    Stream<Scheme> chosen = all.stream().filter(s -> settings.orbits().contains(s.orbit(all)));
    Stream<Scheme> smaller = Stream.concat(Scheme.all(2).stream(), Scheme.all(3).stream());
    return (settings.trueMovesOnly() ? chosen : Stream.concat(smaller, chosen)).toList();
  }

  /**
   * Makes one improving move. When the run ends meanwhile, that is the best one seen.
   *
   * @return the gain; 0 if there is no such move, or the run ended before one was seen
   */
  public long step() {
    champion.clear();
    if (method != Method.NESTED_LOOPS && !meter.over()) {
      heaps.reset();
    }
    for (int i = 0; i < schemes.size() && champion.wanted(10); i++) {
      search(schemes.get(i));
    }
    champion.applyTo(cuts);
    moves += champion.gain() > 0 ? 1 : 0;
    return champion.gain();
  }

  private void search(Scheme scheme) {
    if (method == Method.NESTED_LOOPS) {
      loops.search(scheme);
    } else if (scheme.cuts() < 4) {
      chains.search(scheme);
    } else if (method == Method.HEAPS || !scheme.splits()) {
      heaps.searchPairs(scheme);
    } else if (scheme.bridges() && usesGlover()) {
      bridges.search(scheme);
    } else {
      heaps.searchSplit(scheme);
    }
  }

  private boolean usesGlover() {
    int size = cuts.size();
    return method == Method.GLOVER
        || (method == Method.HYBRID && moves < GLOVER_MOVES * size * Math.log(size) / Math.log(2));
  }

  /** Returns the tour as it is now. The next move changes the array. */
  public int[] tour() {
    return cuts.tour();
  }

  /** Returns the number of moves made. */
  public int moves() {
    return moves;
  }

  /** Returns how many moves the nested loops and the heap search have priced. */
  public long evaluated() {
    return loops.evaluated() + heaps.evaluated();
  }

  /** Returns how many pairs of heap entries were formed, whether or not they made a move. */
  public long combined() {
    return heaps.combined();
  }
}
