package org.equitour.engine.internal.audit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.equitour.api.search.Guide;
import org.equitour.api.search.Move;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Score;
import org.equitour.api.search.Solution;
import org.jspecify.annotations.Nullable;

/**
 * Passes every call on to a solution, and compares its answer with a {@link Shadow}'s. A wrong call
 * is blamed on the caller. A wrong answer is blamed on the representation, once the variants and
 * the objective that it relies on have been cleared.
 */
final class CheckedSolution implements Solution {
  private final Solution inner;
  private final String name;
  private final Audit audit;
  private final Rules rules;
  private final Shadow shadow;
  private @Nullable Tariff tariff;
  private Recount best;
  private final BitSet locks = new BitSet();
  private boolean trespassed;

  CheckedSolution(Solution inner, String name, Audit audit) {
    this.inner = inner;
    this.name = name;
    this.audit = audit;
    rules = audit.rules();
    shadow = new Shadow(rules);
    best = shadow.plan();
    audit.suspects().own(inner, name);
  }

  @Override
  public Solution original() {
    return inner.original();
  }

  Shadow shadow() {
    return shadow;
  }

  Tariff tariff() {
    if (tariff == null) {
      throw new Finding("asks for a price or a cost before the solution is steered");
    }
    return tariff;
  }

  /** Blames a variant or the objective if one is wrong about the present plan or another. */
  void examineRules(Recount other) {
    for (Recount plan : List.of(shadow.plan(), other)) {
      rules.examine(plan);
      if (tariff != null) {
        tariff.examineGuide(plan);
      }
    }
  }

  private Defect wrong(Finding finding, Recount other) {
    examineRules(other);
    return audit.suspects().blame(name, finding);
  }

  private Defect wrong(String call, Object claimed, Object recomputed) {
    Finding finding = new Finding("gives a wrong answer to " + call).values(claimed, recomputed);
    return wrong(finding, shadow.committed());
  }

  private Defect wrongPrice(String what, Recount after, double claimed, Tariff.Amount price) {
    Finding finding =
        new Finding("gives " + what).with("move", rules.ids.move(shadow.plan(), after));
    return wrong(finding.values(claimed, price.value()), after);
  }

  private int exact(String method, int argument, int expected, int claimed) {
    if (claimed != expected) {
      throw wrong(method + "(" + argument + ")", claimed, expected);
    }
    return claimed;
  }

  private double near(String method, int argument, double expected, double claimed) {
    if (!rules.tolerance.same(claimed, expected)) {
      throw wrong(method + "(" + argument + ")", claimed, expected);
    }
    return claimed;
  }

  @Override
  public void load(int[][] stops) {
    best = rules.recount(stops);
    shadow.become(best);
    shadow.commit();
    inner.load(stops);
    locks.clear();
    trespassed = false;
  }

  @Override
  public void lock(int route, boolean locked) {
    locks.set(shadow.route(route), locked);
    inner.lock(route, locked);
  }

  @Override
  public boolean locked(int route) {
    boolean expected = locks.get(shadow.route(route)) && !trespassed;
    if (inner.locked(route) != expected) {
      throw wrong("locked(" + route + ")", !expected, expected);
    }
    return expected;
  }

  private boolean touchesLock(Move move) {
    return IntStream.range(0, move.routes()).anyMatch(k -> locks.get(move.route(k)));
  }

  /** Faults the caller for what it does, if the uncommitted edits have changed a locked route. */
  void requireLocksKept(String deed) {
    if (trespassed) {
      throw new Finding(deed).with("edits", rules.ids.move(shadow.committed(), shadow.plan()));
    }
  }

  private double barred(String call, double claimed) {
    if (claimed != Double.POSITIVE_INFINITY) {
      throw wrong(call + " of a change to a locked route", claimed, Double.POSITIVE_INFINITY);
    }
    return claimed;
  }

  @Override
  public int routes() {
    if (inner.routes() != shadow.plan().routes()) {
      throw wrong("routes()", inner.routes(), shadow.plan().routes());
    }
    return inner.routes();
  }

  @Override
  public int size(int route) {
    return exact("size", route, shadow.plan().size(shadow.route(route)), inner.size(route));
  }

  @Override
  public int nodeAt(int route, int position) {
    int expected = shadow.nodeAt(route, position);
    int claimed = inner.nodeAt(route, position);
    if (claimed != expected) {
      throw wrong("nodeAt(" + route + ", " + position + ")", claimed, expected);
    }
    return claimed;
  }

  @Override
  public double travel(int route) {
    return near("travel", route, shadow.plan().travel(shadow.route(route)), inner.travel(route));
  }

  @Override
  public double workload(int route) {
    double expected = shadow.plan().workload(shadow.route(route));
    return near("workload", route, expected, inner.workload(route));
  }

  @Override
  public int routeOf(int node) {
    return exact("routeOf", node, shadow.routeOf(node), inner.routeOf(node));
  }

  @Override
  public int coverage(int stop) {
    int expected = rules.coverage(stop, by -> shadow.routeOf(by) != UNROUTED);
    return exact("coverage", stop, expected, inner.coverage(stop));
  }

  @Override
  public int next(int node) {
    return exact("next", node, shadow.beside(node, 1), inner.next(node));
  }

  @Override
  public int previous(int node) {
    return exact("previous", node, shadow.beside(node, -1), inner.previous(node));
  }

  @Override
  public double arc(int node) {
    return near("arc", node, rules.network.travel(node, shadow.beside(node, 1)), inner.arc(node));
  }

  @Override
  public int position(int node) {
    return exact("position", node, shadow.position(node), inner.position(node));
  }

  @Override
  public void steer(Guide guide, double softness, double penalty) {
    if (!(softness > 0 && penalty >= 0 && Double.isFinite(softness + penalty))) {
      throw new Finding("steers by a softness that is not above 0, or a penalty out of range")
          .with("softness", softness)
          .with("penalty", penalty);
    }
    rules.objective.own(guide);
    inner.steer(guide, softness, penalty);
    tariff = new Tariff(rules, guide, penalty, shadow.plan());
  }

  @Override
  public double cost() {
    Tariff.Amount cost = tariff().cost(shadow.plan());
    double claimed = inner.cost();
    if (trespassed) {
      return barred("cost()", claimed);
    }
    if (!cost.is(claimed)) {
      throw wrong("cost()", claimed, cost.value());
    }
    return claimed;
  }

  @Override
  public double violation() {
    double expected = rules.violation(shadow.plan());
    double claimed = inner.violation();
    if (!Tolerance.sameViolation(claimed, expected)) {
      throw wrong("violation()", claimed, expected);
    }
    return claimed;
  }

  @Override
  public double price(Move move, double limit) {
    Recount after = shadow.after(move);
    Tariff.Amount price = tariff().price(shadow.plan(), after);
    double claimed = inner.price(move, limit);
    if (!trespassed && touchesLock(move)) {
      return barred("price()", claimed);
    }
    if (!price.is(claimed, limit)) {
      throw wrongPrice("a wrong price under the limit " + limit, after, claimed, price);
    }
    if (move.routes() == 1) {
      checkFloor(
          inner.priceAtLeast(move.route(0), lengthening(after, move.route(0))), after, price);
    }
    return claimed;
  }

  private double lengthening(Recount after, int route) {
    return after.get(route).length - shadow.plan().get(route).length;
  }

  private void checkFloor(double floor, Recount after, Tariff.Amount price) {
    if (!price.atLeast(floor)) {
      throw wrongPrice("a bound in priceAtLeast that is above the price", after, floor, price);
    }
  }

  /** Names no move, so it is checked with each one that {@link #price} is given. */
  @Override
  public double priceAtLeast(int route, double travelChange) {
    return inner.priceAtLeast(shadow.route(route), travelChange);
  }

  /** Names no place, so it is checked with each one that {@link #priceInsertion} is given. */
  @Override
  public double priceAtLeast(int route, double travelChange, int stop) {
    return inner.priceAtLeast(shadow.route(route), travelChange, stop);
  }

  @Override
  public double priceInsertion(int stop, int after, double detour) {
    Recount result = shadow.with(stop, after);
    int route = shadow.routeOf(after);
    double actual = lengthening(result, route);
    if (!Tolerance.within(detour, actual, rules.tolerance.around(result.get(route).length))) {
      throw new Finding("gives priceInsertion a wrong detour")
          .with("move", rules.ids.move(shadow.plan(), result))
          .values(detour, actual);
    }
    Tariff.Amount price = tariff().routePrice(shadow.plan(), result);
    double claimed = inner.priceInsertion(stop, after, detour);
    if (locked(route)) {
      return barred("priceInsertion()", claimed);
    }
    // A coupling adds a guess, of which only the sign is known.
    if (!price.is(claimed) && !(rules.coupling != null && claimed > price.value())) {
      throw wrongPrice("a wrong price for an insertion", result, claimed, price);
    }
    checkFloor(inner.priceAtLeast(route, detour, stop), result, price);
    return claimed;
  }

  @Override
  public void apply(Move move) {
    shadow.become(shadow.after(move));
    trespassed |= touchesLock(move);
    inner.apply(move);
  }

  @Override
  public void remove(int stop) {
    Recount rest = shadow.without(stop);
    trespassed |= locks.get(shadow.routeOf(stop));
    shadow.become(rest);
    inner.remove(stop);
  }

  @Override
  public void insert(int stop, int after) {
    shadow.become(shadow.with(stop, after));
    trespassed |= locks.get(shadow.routeOf(stop));
    inner.insert(stop, after);
  }

  @Override
  public void commit() {
    requireLocksKept("commits edits of a locked route");
    shadow.commit();
    inner.commit();
  }

  @Override
  public void rollback() {
    shadow.become(shadow.committed());
    inner.rollback();
    trespassed = false;
  }

  @Override
  public Routes snapshot() {
    return compared("snapshot()", inner.snapshot(), shadow.plan());
  }

  @Override
  public boolean keepIfBest() {
    Score now = rules.score(shadow.plan());
    Score kept = rules.score(best);
    boolean claimed = inner.keepIfBest();
    if (claimed ? rules.clearlyBetter(kept, now) : rules.clearlyBetter(now, kept)) {
      throw wrong("keepIfBest() at " + now + " after " + kept, claimed, !claimed);
    }
    best = claimed ? shadow.plan() : best;
    return claimed;
  }

  @Override
  public Routes best() {
    return compared("best()", inner.best(), best);
  }

  private Routes compared(String call, Routes claimed, Recount plan) {
    Score score = rules.score(plan);
    if (!Arrays.deepEquals(claimed.stops(), plan.stops())) {
      throw wrong(call, Arrays.deepToString(claimed.stops()), Arrays.deepToString(plan.stops()));
    } else if (!rules.same(claimed.score(), score)) {
      throw wrong(
          new Finding("gives a wrong score in " + call).values(claimed.score(), score), plan);
    }
    audit.seen(plan, score);
    return claimed;
  }
}
