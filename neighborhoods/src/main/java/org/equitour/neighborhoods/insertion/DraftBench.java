package org.equitour.neighborhoods.insertion;

import java.util.Optional;
import org.equitour.api.search.MoveSink;
import org.equitour.api.search.Neighbors;
import org.equitour.api.search.Solution;
import org.equitour.neighborhoods.linked.Draft;
import org.equitour.neighborhoods.linked.DraftPlace;

/**
 * Works on a {@link Draft}, and repeats on the solution only the moves that change it and that the
 * search may want. The price that is offered is the solution's own.
 */
final class DraftBench implements Workbench {
  /** The routed neighbours beside which a stop is tried. With 6, narrow routes lose too much. */
  private static final int NEIGHBORS = 8;

  private final Solution solution;
  private final Draft draft;
  private final DraftPlace place;

  /** The stops in the order of their removal, and the node that was then before each. */
  private final int[] taken;

  private final int[] wasAfter;
  private int takenCount;

  /** The stops in the order of their insertion, and the node that each was put after. */
  private final int[] put;

  private final int[] putAfter;
  private int putCount;

  private DraftBench(Solution solution, Draft draft, int stops) {
    this.solution = solution;
    this.draft = draft;
    place = new DraftPlace(draft);
    taken = new int[stops];
    wasAfter = new int[stops];
    put = new int[stops];
    putAfter = new int[stops];
  }

  /** Returns a bench for moves of up to so many stops, if the solution allows drafts. */
  static Optional<DraftBench> of(Solution solution, int stops) {
    return Draft.of(solution, 2 * stops).map(draft -> new DraftBench(solution, draft, stops));
  }

  /** Starts a move from committed routes. Returns false if the present guide allows no draft. */
  boolean begin() {
    takenCount = 0;
    putCount = 0;
    return draft.begin();
  }

  @Override
  public int cut(int gap, int most, int[] removed, int count) {
    int end = draft.cut(gap, most, removed, count);
    for (int i = count; i < end; i++) {
      wasAfter[takenCount] = i == count ? gap : removed[i - 1];
      taken[takenCount++] = removed[i];
    }
    return end;
  }

  @Override
  public double price() {
    return draft.price();
  }

  @Override
  public double priceAtLeast(int stop, int after) {
    return place.price(stop, after);
  }

  @Override
  public void look(int stop, int likelyRoute, int except, double limit, Neighbors neighbors) {
    place.begin(stop, likelyRoute, except, limit);
    place.tryNeighbors(neighbors, NEIGHBORS);
  }

  @Override
  public void tryNeighbors(Neighbors neighbors) {
    place.tryNeighbors(neighbors, Integer.MAX_VALUE);
  }

  @Override
  public void tryAfter(int node) {
    place.tryAfter(node);
  }

  @Override
  public int choose() {
    return place.choose();
  }

  @Override
  public boolean hindered() {
    return place.hindered();
  }

  @Override
  public void insert(int stop, int after) {
    draft.insert(stop, after);
    put[putCount] = stop;
    putAfter[putCount++] = after;
  }

  @Override
  public boolean finish(boolean whole, MoveSink sink) {
    boolean wanted = whole && draft.price() < sink.limit() && changed();
    draft.undo();
    if (!wanted) {
      return false;
    }
    double before = solution.cost();
    for (int i = 0; i < takenCount; i++) {
      solution.remove(taken[i]);
    }
    for (int i = 0; i < putCount; i++) {
      solution.insert(put[i], putAfter[i]);
    }
    return sink.offerEdits(solution.cost() - before);
  }

  /** Strings that adjoin may seem changed when they are not, which costs only time. */
  private boolean changed() {
    for (int i = 0; i < takenCount; i++) {
      if (solution.original().previous(taken[i]) != wasAfter[i]) {
        return true;
      }
    }
    return false;
  }
}
