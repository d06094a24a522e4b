package org.equitour.api.search;

/**
 * Routes being worked on by one thread, and the shared code that prices changes to them.
 *
 * <p>The {@link #cost} that a search lowers is the guide's charge for every route, at its
 * {@linkplain Guide#shift shifted} workload, and for the plan, plus a penalty for broken rules. A
 * price is the change in that cost. Giving a stop to a route that may not serve it has an infinite
 * price. Reading and pricing allocate nothing.
 *
 * <p>Edits stay undoable until {@link #commit}. Positions may cost a pass over a route after it was
 * edited, while {@link #next} and {@link #previous} never do.
 */
public interface Solution extends RouteView {
  /** The route of a stop that is on none. */
  int UNROUTED = -1;

  /** Replaces all routes by these stops, and commits. Stops that are left out are unrouted. */
  void load(int[][] stops);

  /** Returns a node's route, or {@link #UNROUTED}. */
  int routeOf(int node);

  /**
   * Returns how many routed stops {@linkplain Cover#covers cover} a stop, itself included, or 1 if
   * a start or an end does. A plan is whole if no stop has 0. A {@link CoverAware} representation
   * overrides this.
   */
  default int coverage(int stop) {
    return routeOf(stop) == UNROUTED ? 0 : 1;
  }

  /** Returns the node after a routed stop or a start. */
  int next(int node);

  /** Returns the node before a routed stop or an end. */
  int previous(int node);

  /** Returns the cost of the arc that leaves a routed stop or a start. */
  double arc(int node);

  /** Returns a routed node's position; a start has 0. */
  int position(int node);

  /**
   * Locks or frees a route until the next load. Any change to a locked route has an infinite price.
   * Editing it all the same makes the {@link #cost} infinite, and suspends the locks until the
   * rollback; such edits must not be committed.
   */
  void lock(int route, boolean locked);

  /** Returns whether a route is locked. A neighborhood need not ask, but saves time if it does. */
  boolean locked(int route);

  /** Chooses the guide, fits it to the routes, and sets the cost of one unit of violation. */
  void steer(Guide guide, double softness, double penalty);

  /** Returns the charges plus the penalties. */
  double cost();

  /** Returns how far the routes break rules, counting uncovered stops; exactly 0 if valid. */
  double violation();

  /** Returns the price of a move: exact if below the limit, and else at least the limit. */
  double price(Move move, double limit);

  /**
   * Returns a quick lower bound on the price of reordering one route such that its travel changes
   * by the given amount.
   */
  double priceAtLeast(int route, double travelChange);

  /**
   * Returns a quick lower bound on the price of giving a route an unrouted stop, such that its
   * travel changes by the given amount. It grows with that amount.
   */
  double priceAtLeast(int route, double travelChange, int stop);

  /**
   * Returns the price of putting an unrouted stop after a node. {@link PlanRule}s and the {@link
   * PlanCharge} are left out here and above, as they cannot judge a plan that is half built. A
   * {@link Coupling} adds its guess to this price, which is then no longer exact.
   *
   * @param detour the resulting change in travel, which the caller has at hand
   */
  double priceInsertion(int stop, int after, double detour);

  /** Makes a move. */
  void apply(Move move);

  /** Takes a stop off its route. */
  void remove(int stop);

  /** Puts an unrouted stop after a node. */
  void insert(int stop, int after);

  /** Makes the edits so far final. */
  void commit();

  /** Undoes all edits since the last commit. */
  void rollback();

  /** Returns the present routes. */
  Routes snapshot();

  /** Remembers the present routes if they beat those remembered since the last load. */
  boolean keepIfBest();

  /** Returns the remembered routes, which are at first those that were loaded. */
  Routes best();

  /**
   * Returns the representation's own solution, for which this may stand in when a run is checked. A
   * scanner that knows its type may ask it more, but must make its moves here.
   */
  default Solution original() {
    return this;
  }
}
