package org.equitour.objectives;

import org.equitour.api.search.Guide;
import org.equitour.api.search.RouteView;

/**
 * Charges a route a power of its workload, scaled to a mean slope of 1. The sum then ranks plans as
 * the p-norm does. A large exponent is held down while the softness is high.
 */
final class Powers implements Guide {
  /** Where the power would pass this, the charge goes on in a straight line and stays finite. */
  private static final double LARGEST_POWER = 1e6;

  /** From this exponent on, short routes have the whole floor that keeps them well ordered. */
  private static final double FLAT_EXPONENT = 12;

  private final boolean travelIsWorkload;
  private final double p;
  private double exponent = 1;
  private double perUnit = 1;
  private double knee = LARGEST_POWER;
  private double weight = 1;
  private double floor;

  Powers(boolean travelIsWorkload, double p) {
    this.travelIsWorkload = travelIsWorkload;
    this.p = p;
  }

  /** Returns a power of a base from 0 up. Whole exponents are several times as quick. */
  static double of(double base, double exponent) {
    int whole = (int) exponent;
    if (whole != exponent) {
      return Math.pow(base, exponent);
    }
    double power = 1;
    for (double square = base; whole > 0; whole >>= 1, square *= square) {
      power *= (whole & 1) == 1 ? square : 1;
    }
    return power;
  }

  @Override
  public double charge(double travel, double workload) {
    double share = workload > 0 ? workload * perUnit : 0;
    double power =
        share <= knee ? of(share, exponent) : LARGEST_POWER * (1 + exponent * (share / knee - 1));
    return (travelIsWorkload ? floor * workload : travel) + weight * power;
  }

  @Override
  public void adapt(RouteView plan, double softness) {
    double rate = travelIsWorkload ? 1 : TravelRate.of(plan);
    double longest = Workloads.longest(plan);
    double unit = longest > 0 ? longest : softness / rate;
    exponent = Math.min(p, 2 + Math.floor(unit * rate / softness));
    perUnit = 1 / unit;
    knee = Math.pow(LARGEST_POWER, 1 / exponent);
    floor = SmoothMax.FLOOR * Math.max(0, Math.min(1, (exponent - 2) / (FLAT_EXPONENT - 2)));
    double slopes = 0;
    for (int route = 0; route < plan.routes(); route++) {
      slopes += of(Math.max(0, plan.workload(route)) * perUnit, exponent - 1);
    }
    weight = rate * unit / exponent * plan.routes() / Math.max(1, slopes);
    if (!travelIsWorkload) {
      // Travel only breaks ties here, so the norm outweighs it more as the softness falls.
      weight *= p == 1 ? 0 : Math.max(1, rate * unit / softness / Math.max(0.01, exponent - 1));
    }
  }
}
