package org.equitour.objectives;

import java.util.Optional;
import org.equitour.api.search.Cap;
import org.equitour.api.search.Course;
import org.equitour.api.search.Formula;
import org.equitour.api.search.Guide;
import org.equitour.api.search.Network;
import org.equitour.api.search.Objective;
import org.equitour.api.search.RouteView;
import org.equitour.api.search.Score;

/** Min-sum among the plans that keep a cap on inequality. */
abstract class CappedSum implements Objective {
  private final Network network;
  private final Inequality inequality;
  private final MinSum sum;
  private final Formula formula;

  CappedSum(Formula formula, Inequality inequality) {
    this.formula = formula;
    this.inequality = inequality;
    network = inequality.network();
    sum = new MinSum(network);
  }

  @Override
  public int keyLength() {
    return sum.keyLength();
  }

  @Override
  public void rank(RouteView plan, double[] key) {
    sum.rank(plan, key);
  }

  @Override
  public boolean sumsTravel() {
    return cap().isEmpty();
  }

  @Override
  public Optional<Cap> cap() {
    return inequality.binds() ? Optional.of(inequality) : Optional.empty();
  }

  @Override
  public Course course() {
    return new GentlyFirst(inequality, this, limit -> withLimit(limit, network.routes()));
  }

  /** Names this objective with another limit on its measure of inequality. */
  abstract String withLimit(double limit, int routes);

  @Override
  public Optional<Formula> formula() {
    return Optional.of(cap().isEmpty() ? new Formula.Total() : formula);
  }

  @Override
  public Guide guide() {
    return cap().isEmpty() ? sum.guide() : new Evening(network, inequality);
  }

  @Override
  public Optional<Guide> tieGuide(double value) {
    return Optional.of(guide());
  }

  /**
   * Under either measure the longest of m routes is at most 1 + limit (m - 1) times their mean. A
   * total of stops or loads is the same in all plans; as a bound it would end the search.
   */
  @Override
  public double atLeast(double total, double longest) {
    int routes = network.routes();
    double overMean = 1 + (inequality.limit() + 2 * Score.TOLERANCE) * (routes - 1);
    return network.travelIsWorkload()
        ? sum.atLeast(Math.max(total, routes * longest / overMean), longest)
        : Double.NEGATIVE_INFINITY;
  }
}
