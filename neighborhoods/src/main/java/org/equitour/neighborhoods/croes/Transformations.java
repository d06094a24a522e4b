package org.equitour.neighborhoods.croes;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.equitour.api.tour.Tsp;
import org.equitour.toolkit.tour.Meter;

/**
 * A complete search of a matrix for tours within a limit. While the cheapest full set of entries is
 * no tour, one of its entries is first required and then barred, and trees of replacements mend the
 * set. With degree 2 an entry and its mirror share their fate.
 */
final class Transformations {
  /** So many branches for each city pass between two dives. */
  private static final int DIVE_PERIOD = 5;

  /** Receives the tours. */
  interface Sink {
    /** Takes a tour, and returns the greatest length that is wanted from now on. */
    long accept(int[] tour);
  }

  private final ReducedMatrix matrix;
  private final ReplacementTree tree;
  private final Branching branching;
  private final Meter meter;
  private final Sink sink;
  private final int size;

  /** For each end of a path of required arcs, the other end. A lone city is such a path. */
  private final int[] otherEnd;

  /** A copy of that while a dive lasts. */
  private final int[] savedEnds;

  private final int[][] allColumns;

  private long firstLimit;
  private long branches;
  private int required;
  private int[][] eligible;
  private long limit;
  private long branchesLeft;

  Transformations(ReducedMatrix matrix, Meter meter, Sink sink) {
    this.matrix = matrix;
    this.meter = meter;
    this.sink = sink;
    size = matrix.size();
    tree = new ReplacementTree(matrix, meter);
    branching = new Branching(matrix);
    otherEnd = IntStream.range(0, size).toArray();
    savedEnds = new int[size];
    allColumns = new int[size][];
    Arrays.fill(allColumns, otherEnd.clone());
    eligible = allColumns;
  }

  /**
   * Requires the fixed edges, which must fit into one tour, and makes the residual least. Comes
   * before any search.
   *
   * @return false if there is no tour up to a length, or time is up
   */
  boolean reduce(int[] fixedEnds, long longest) {
    for (int i = 0; i < fixedEnds.length; i += 2) {
      require(fixedEnds[i], fixedEnds[i + 1]);
    }
    firstLimit = matrix.degree() * longest;
    boolean filled = tree.fill(allColumns, firstLimit);
    matrix.save(0);
    return filled;
  }

  /** Returns a length that no tour falls below. */
  long bound() {
    return matrix.bound() / matrix.degree();
  }

  /**
   * Searches for tours up to a length, and returns the number of branches that it took. The search
   * was complete if that is below the most allowed, and time is not up.
   */
  long search(long longest, long mostBranches) {
    limit = matrix.degree() * longest;
    eligible = Elimination.eligible(matrix, limit, meter);
    branchesLeft = mostBranches;
    branch(1);
    matrix.restore(0);
    return mostBranches - branchesLeft;
  }

  /** Recurses only to require an arc, so at most n deep. */
  private void branch(int level) {
    while (branchesLeft > 0 && !meter.over() && tree.fill(eligible, limit)) {
      meter.allows(6L * size);
      int entry = branching.entry();
      if (entry == Tsp.NONE) {
        deliver();
        return;
      }
      branchesLeft--;
      int from = entry / size;
      int to = entry % size;
      int first = otherEnd[from];
      int last = otherEnd[to];
      matrix.save(level);
      if (++branches % ((long) DIVE_PERIOD * size) == 0) {
        dive(entry);
        matrix.restore(level);
      }
      require(from, to);
      branch(level + 1);
      otherEnd[first] = from;
      otherEnd[last] = to;
      required--;
      matrix.restore(level);
      bar(from, to);
    }
  }

  /**
   * Requires arcs until a tour results, even one above the limit, since inversions may bring it
   * below. That keeps a search useful which will never finish.
   */
  private void dive(int firstEntry) {
    System.arraycopy(otherEnd, 0, savedEnds, 0, size);
    int before = required;
    int entry = firstEntry;
    do {
      require(entry / size, entry % size);
      if (!meter.allows(3L * size) || !tree.fill(allColumns, 2 * firstLimit)) {
        break;
      }
      entry = branching.entry();
    } while (entry != Tsp.NONE);
    if (entry == Tsp.NONE) {
      deliver();
    }
    System.arraycopy(savedEnds, 0, otherEnd, 0, size);
    required = before;
  }

  private void deliver() {
    limit = Math.min(limit, matrix.degree() * sink.accept(branching.tour()));
  }

  /** Joins two paths, and bars the arc that would close the new one too early. */
  private void require(int from, int to) {
    int first = otherEnd[from];
    int last = otherEnd[to];
    otherEnd[first] = last;
    otherEnd[last] = first;
    matrix.require(from, to);
    if (matrix.degree() == 2) {
      matrix.require(to, from);
    }
    if (++required < size - 1) {
      bar(last, first);
    }
  }

  private void bar(int from, int to) {
    matrix.bar(from, to);
    if (matrix.degree() == 2) {
      matrix.bar(to, from);
    }
  }
}
