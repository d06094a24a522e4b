package org.equitour.neighborhoods.sequential;

/**
 * One neighborhood on the giant tour, in both orders of search.
 *
 * <p>A move splits into k parts that each drop an edge and add one, and whose gains add up. If the
 * sum exceeds G*, then in some rotation the first l parts gain more than l G* / k, for every l
 * (Irnich, Funke and Gruenert 2006, Corollary 1). A sequential scan tries every position as the
 * start of that rotation, which bounds the cost of each edge that it adds.
 */
abstract class Scan {
  /** The steps that a position takes before any move is looked at. */
  private static final int OVERHEAD = 4;

  final GiantTour tour;
  final Choice choice;
  final Reach reach;
  final CostRows rows;

  /** A scan that ends early leaves the next one to go on from there. */
  private int resume;

  Scan(GiantTour tour, Choice choice, CostRows rows) {
    this.tour = tour;
    this.choice = choice;
    this.rows = rows;
    reach = new Reach(tour);
  }

  /** Returns what the first {@code parts} of a move's {@code of} parts must gain. */
  static double share(double gain, int parts, int of) {
    return gain * parts / of;
  }

  /** Offers the choice every move that it could still want. */
  final void run(ScanOrder order) {
    rows.forget();
    prepare(order);
    int at = Math.min(resume, tour.length);
    for (int left = tour.length; left > 0 && choice.goesOn(); left--) {
      at = at == tour.length ? 1 : at + 1;
      choice.count(OVERHEAD);
      if (order == ScanOrder.SEQUENTIAL) {
        sequential(at);
      } else {
        lexicographic(at);
      }
    }
    resume = at;
  }

  /** Is called before each scan. */
  void prepare(ScanOrder order) {}

  /** Looks at the moves whose first added edge leaves a position. */
  abstract void sequential(int at);

  /** Looks at all moves for one value of the outermost loop. */
  abstract void lexicographic(int at);
}
