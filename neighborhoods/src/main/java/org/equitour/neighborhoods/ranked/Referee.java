package org.equitour.neighborhoods.ranked;

import org.equitour.api.search.Move;
import org.equitour.api.search.Network;
import org.equitour.api.search.Score;
import org.equitour.api.search.Solution;
import org.equitour.neighborhoods.moves.Screen;
import org.equitour.toolkit.Scale;
import org.jspecify.annotations.Nullable;

/**
 * Ranks the moves that scanners offer on one solution, and makes the first good one or holds the
 * best. Except under the guide, no move may break rules further.
 *
 * <p>Edits that a neighborhood makes by itself cannot be held, so they stay just if they improve.
 */
public final class Referee implements Screen {
  /** Forbids moves. */
  public interface Veto {
    /** Returns whether a move is barred, given the total or the longest route after it. */
    boolean bars(Move move, double value);
  }

  private static final double INFINITE = Double.POSITIVE_INFINITY;

  private final Ranking ranking;
  private final Network network;
  private final Solution solution;
  private final Standings standings;
  private final RunningSums sums;
  private final boolean guided;
  private final boolean screenable;
  private final double penalty;
  private final double unit;

  /** Remembering routes is linear in the stops, so large inputs do it once in so many moves. */
  private final int stride;

  private final Merit none = new Merit();
  private final Merit offered = new Merit();

  /** What a move must beat: the held one, if there is one. */
  final Merit bar = new Merit();

  private final Move held = new Move();
  private boolean holding;
  private boolean eager;
  private @Nullable Veto veto;
  private boolean screening;
  private double noise;
  private long since;

  Referee(Ranking ranking, Solution solution) {
    this.ranking = ranking;
    this.solution = solution;
    network = ranking.network;
    standings = new Standings(ranking, solution);
    sums = new RunningSums(ranking, solution);
    guided = ranking.rank == Rank.GUIDE;
    screenable = !guided && ranking.plain && network.symmetric() && network.travelIsWorkload();
    penalty = Scale.prohibitive(network);
    unit = Scale.meanArc(solution, network);
    stride = 1 + network.stops() / 1000;
    refresh();
  }

  /** Catches up with changes that were made to the solution from outside. */
  public void refresh() {
    for (int route = 0; route < network.routes(); route++) {
      touch(route);
    }
    settle();
  }

  private void touch(int route) {
    standings.touch(route);
    if (!guided) {
      sums.refresh(route);
    }
  }

  private void settle() {
    standings.settle();
    screening = screenable && standings.violation == 0;
    noise = Score.TOLERANCE * (unit + Math.abs(solution.cost()));
    if (standings.clock % stride == 0) {
      solution.keepIfBest();
    }
  }

  /** From now on makes the first improving move, or holds the best. */
  void seekGain(boolean first) {
    seek(0, null);
    eager = first;
  }

  /** From now on holds the best move that is not barred, even if it makes the plan worse. */
  public void seekAny(@Nullable Veto barred) {
    seek(INFINITE, barred);
  }

  private void seek(double change, @Nullable Veto barred) {
    bar.set(0, change, change);
    veto = barred;
    eager = false;
    holding = false;
    since = 0;
  }

  /** Lets a scan pass over the routes whose moves have not changed since a {@link #clock}. */
  void ignoreUnchangedSince(long clock) {
    since = clock;
  }

  /** Returns a number above 0 that rises with every move. */
  long clock() {
    return standings.clock;
  }

  /** Returns whether moves are to be sought around a stop. Any may mend a broken rule. */
  public boolean concerns(int stop) {
    return !ranking.fromLongest
        || standings.violation > 0
        || standings.work[solution.routeOf(stop)] >= standings.longest - noise;
  }

  /** Returns the total or the longest route, whichever the objective is. */
  public double value() {
    return ranking.sums ? standings.total : standings.longest;
  }

  /** Returns the best move since the search for one began, if there is any. */
  public @Nullable Move held() {
    return holding ? held : null;
  }

  /** Makes and commits a move. */
  public void make(Move move) {
    solution.apply(move);
    solution.commit();
    for (int k = 0; k < move.routes(); k++) {
      touch(move.route(k));
    }
    holding = false;
    settle();
  }

  @Override
  public boolean offer(Move move) {
    if (!appraise(move) || !offered.beats(bar, noise)) {
      return false;
    }
    if (eager) {
      make(move);
    } else if (veto == null || !veto.bars(move, value() + offered.value)) {
      bar.set(offered.violation, offered.value, offered.total);
      hold(move);
    }
    return eager;
  }

  private void hold(Move move) {
    holding = true;
    held.clear();
    for (int k = 0; k < move.routes(); k++) {
      held.rebuild(move.route(k));
      for (int piece = move.firstPiece(k); piece < move.firstPiece(k + 1); piece++) {
        int from = move.from(piece);
        int to = move.to(piece);
        held.add(move.source(piece), Math.min(from, to), Math.max(from, to), from > to);
      }
    }
  }

  /** Finds the merit of a move, and returns false as soon as it is sure to lose. */
  private boolean appraise(Move move) {
    if (guided) {
      offered.set(0, solution.price(move, limit()), 0);
      return offered.value < limit();
    }
    // Variants only ever add work, so this is the best that can come of the move.
    rate(move, 0, false);
    if (standings.violation == 0 && !offered.beats(bar, noise)) {
      return false;
    }
    double price = solution.price(move, INFINITE);
    if (ranking.plain) {
      double penalised = price - offered.total;
      offered.set(
          Math.abs(penalised) > noise ? penalised / penalty : 0, offered.value, offered.total);
      return true;
    }
    if (price >= limit()) {
      return false;
    }
    solution.apply(move);
    rate(move, solution.violation() - standings.violation, true);
    solution.rollback();
    return true;
  }

  private void rate(Move move, double violation, boolean made) {
    double total = 0;
    double before = 0;
    double after = 0;
    for (int k = 0; k < move.routes(); k++) {
      double old = standings.work[move.route(k)];
      double now = made ? standings.measure(move.route(k)) : sums.after(move, k);
      total += now - old;
      before = Math.max(before, old);
      after = Math.max(after, now);
    }
    if (ranking.rank == Rank.OBJECTIVE) {
      before = standings.longest;
      after = Math.max(after, standings.longestBeside(move));
    }
    offered.set(violation, ranking.sums ? total : after - before, total);
  }

  @Override
  public boolean offerEdits(double price) {
    // An edit of a locked route makes the cost infinite, whatever price is claimed.
    boolean whole = price < INFINITE && solution.cost() < INFINITE;
    if (whole && (guided ? price < -noise : editsImprove())) {
      solution.commit();
      holding = false;
      refresh();
      return true;
    }
    solution.rollback();
    return false;
  }

  private boolean editsImprove() {
    double total = 0;
    double longest = 0;
    for (int route = 0; route < network.routes(); route++) {
      total += standings.measure(route);
      longest = Math.max(longest, standings.measure(route));
    }
    offered.set(
        solution.violation() - standings.violation,
        (ranking.sums ? total : longest) - value(),
        total - standings.total);
    return offered.beats(none, noise);
  }

  @Override
  public double limit() {
    if (guided || (ranking.sums && bar.violation == 0)) {
      return bar.value - noise;
    }
    // At worst, all routes of a move but the longest fill up from the shortest to the ceiling.
    double ceiling = standings.longest + Math.max(0, bar.value);
    return Math.min(Move.MAX_ROUTES, network.routes()) * (ceiling - standings.shortest) + noise;
  }

  @Override
  public boolean screens() {
    return screening;
  }

  @Override
  public Network network() {
    return network;
  }

  @Override
  public double slack(int a, int b) {
    if (!screening) {
      return INFINITE;
    } else if (standings.changed[a] <= since && standings.changed[b] <= since) {
      return -INFINITE;
    } else if (ranking.sums) {
      return bar.value - noise / 2;
    }
    double ceiling = ceiling(a, b);
    double others = ranking.rank == Rank.OBJECTIVE ? standings.longestBut(a, b) : 0;
    double room = ceiling - standings.work[a] + (a == b ? 0 : ceiling - standings.work[b]);
    // Where another route sets the value, a move can only tie with the bar, and the total decides.
    return others > ceiling
        ? -INFINITE
        : others >= ceiling - 2 * noise ? Math.min(room, bar.total - noise / 2) : room;
  }

  @Override
  public double ceiling(int a, int b) {
    return ranking.rank == Rank.TOUCHED
        ? ceilingAbove(Math.max(standings.work[a], standings.work[b]))
        : ceiling();
  }

  @Override
  public double ceiling() {
    return ceilingAbove(standings.longest);
  }

  private double ceilingAbove(double work) {
    return screening && !ranking.sums ? work + bar.value + noise : INFINITE;
  }

  @Override
  public double work(int route) {
    return standings.work[route];
  }
}
