package org.equitour.bounds.subsets;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.equitour.api.search.Network;
import org.equitour.api.search.Variant;
import org.equitour.bounds.subsets.Orders.Order;
import org.jspecify.annotations.Nullable;

/**
 * For every set of stops: each route's least workload over it, and the least total and the least
 * longest route when the routes from any one on share it. Infinity stands for what no valid routes
 * can do.
 */
final class Shares {
  private final Orders orders;
  private final boolean indifferent;
  private final boolean plain;

  // By route, and then by set.
  private final double[][] own;
  private final double[][] total;
  private final double[][] longest;
  private final @Nullable Order[][] best;

  private Shares(Network network, List<Variant> variants, Orders orders) {
    this.orders = orders;
    indifferent = Orders.indifferent(variants);
    plain = variants.isEmpty();
    int routes = network.routes();
    own = new double[routes][1 << network.stops()];
    best = new Order[routes][1 << network.stops()];
    total = new double[routes][];
    longest = new double[routes][];
  }

  /** Returns the steps that sharing the sets takes. */
  static double steps(int stops, int routes) {
    double rows = routes == 1 ? 0 : routes * Math.scalb(stops / 2.0, stops);
    return rows + Math.max(0, routes - 2) * Math.pow(3, stops);
  }

  /** Fills the tables, unless the effort runs out. */
  static Optional<Shares> of(
      Network network, List<Variant> variants, Orders orders, Effort effort) {
    Shares shares = new Shares(network, variants, orders);
    int all = (1 << network.stops()) - 1;
    int last = network.routes() - 1;
    for (int route = last; route >= 0; route--) {
      for (int set = last == 0 ? all : 0; set <= all; set++) {
        shares.own[route][set] = shares.measure(route, set);
        if (effort.lostAfter(Integer.bitCount(set))) {
          return Optional.empty();
        }
      }
      shares.total[route] = route == last ? shares.own[route] : new double[all + 1];
      shares.longest[route] = route == last ? shares.own[route] : new double[all + 1];
      // The first route has no other before it, so only its share of all stops is asked for.
      for (int set = route == 0 ? all : 0; route < last && set <= all; set++) {
        shares.divide(route, set);
        if (effort.lostAfter(1L << Integer.bitCount(set))) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(shares);
  }

  private double measure(int route, int set) {
    double least = orders.plain(route, set);
    if (plain || least == Double.POSITIVE_INFINITY) {
      return least;
    }
    Order order = best(route, set);
    return order == null ? Double.POSITIVE_INFINITY : order.workload();
  }

  private void divide(int route, int set) {
    double[] first = own[route];
    double[] restTotal = total[route + 1];
    double[] restLongest = longest[route + 1];
    double leastTotal = first[0] + restTotal[set];
    double leastLongest = Math.max(first[0], restLongest[set]);
    for (int part = set; part != 0; part = (part - 1) & set) {
      double workload = first[part];
      if (workload + restTotal[set ^ part] < leastTotal) {
        leastTotal = workload + restTotal[set ^ part];
      }
      if (workload < leastLongest && restLongest[set ^ part] < leastLongest) {
        leastLongest = Math.max(workload, restLongest[set ^ part]);
      }
    }
    total[route][set] = leastTotal;
    longest[route][set] = leastLongest;
  }

  /** Returns a route's order of a set with the least workload, and then travel, if one is valid. */
  @Nullable Order best(int route, int set) {
    @Nullable Order[] known = best[route];
    if (known[set] == null) {
      orders.each(
          route,
          set,
          indifferent,
          least -> {
            Order order = known[set];
            return order == null || least <= order.workload();
          },
          order -> {
            known[set] = better(known[set], order);
            return true;
          });
    }
    return known[set];
  }

  private static Order better(@Nullable Order old, Order found) {
    if (old == null || found.workload() < old.workload()) {
      return found;
    }
    return found.workload() == old.workload() && found.travel() < old.travel() ? found : old;
  }

  /** Returns a route's least workload over a set. */
  double own(int route, int set) {
    return own[route][set];
  }

  /** Returns whether two routes have the same least workload over every set. */
  boolean equalFor(int one, int other) {
    return Arrays.equals(own[one], own[other]);
  }

  /** Returns the least total of the routes from one on over a set; 0 if there are none. */
  double total(int route, int set) {
    return route == own.length ? 0 : total[route][set];
  }

  /** As {@link #total}, for the longest of those routes. */
  double longest(int route, int set) {
    return route == own.length ? 0 : longest[route][set];
  }
}
