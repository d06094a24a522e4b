package org.equitour.crossovers.multiroute;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.equitour.api.model.Fleet;
import org.equitour.api.search.Guide;
import org.equitour.api.search.Network;
import org.equitour.api.search.Variant;
import org.equitour.crossovers.multiroute.Strands.Strand;

/**
 * Prices the routes of a child against those of its first parent: by the objective's guide, fitted
 * to that parent, plus a penalty for broken rules. A route's stops are looked at only if there are
 * variants, or stops that not every vehicle may serve.
 */
final class Judge {
  private final Wiring wiring;
  private final Layout layout;
  private final Network network;
  private final List<Variant> variants;
  private final Guide guide;
  private double penalty;
  private double meanArc;

  /** By vehicle, the charge of its route in the parent; NaN until it is needed. */
  private final double[] before;

  private final IntArrayList ports = new IntArrayList();
  private final IntArrayList nodes = new IntArrayList();

  Judge(Wiring wiring, List<Variant> variants, Guide guide) {
    this.wiring = wiring;
    this.variants = variants;
    this.guide = guide;
    layout = wiring.layout;
    network = layout.network;
    before = new double[layout.routes()];
  }

  /** Fits the guide to the layout's present routes, with a softness in mean arcs between stops. */
  void reset(double softness) {
    double total = 0;
    double inner = 0;
    int arcs = 0;
    for (int route = 0; route < layout.routes(); route++) {
      total += layout.travel(route);
      if (layout.size(route) > 1) {
        int first = Layout.at(layout.startPort(route)) + 1;
        inner += layout.travel[first + layout.size(route) - 1] - layout.travel[first];
        arcs += layout.size(route) - 1;
      }
    }
    penalty = total > 0 ? total : 1;
    meanArc = inner > 0 ? inner / arcs : penalty / network.nodes();
    guide.adapt(layout, softness * meanArc);
    Arrays.fill(before, Double.NaN);
  }

  /** Returns the mean cost of the parent's arcs between stops. */
  double meanArc() {
    return meanArc;
  }

  /** Returns the least difference of prices that is more than rounding. */
  double tolerance() {
    return 1e-10 * penalty;
  }

  /** Returns the guide's charge for a route with these sums. */
  double charge(double travel, double dwell) {
    return guide.charge(travel, layout.plain(travel, dwell));
  }

  /** Returns how much more than its parent a child costs, whose paths all have vehicles. */
  double price(Strands strands) {
    double price = 0;
    for (int i = 0; i < strands.paths(); i++) {
      Strand path = strands.path(i);
      if (readsStops()) {
        wiring.walk(path.first, ports);
        nodes.clear();
        nodes.add(network.start(path.vehicle));
        for (int k = 1; k < ports.size(); k++) {
          nodes.add(layout.nodeOf(ports.getInt(k)));
        }
        nodes.add(network.end(path.vehicle));
      }
      price += withRules(path.vehicle, path.travel, path.dwell, path.stops);
      price -= parental(path.vehicle);
    }
    return price;
  }

  private double parental(int vehicle) {
    if (Double.isNaN(before[vehicle])) {
      int stops = layout.size(vehicle);
      if (readsStops()) {
        nodes.clear();
        nodes.addElements(0, layout.node, Layout.at(layout.startPort(vehicle)), stops + 2);
      }
      before[vehicle] = withRules(vehicle, layout.travel(vehicle), layout.dwell(vehicle), stops);
    }
    return before[vehicle];
  }

  private boolean readsStops() {
    return !variants.isEmpty() || network.problem().fleet().restricted();
  }

  /** If it {@link #readsStops}, the route must be in {@link #nodes}. */
  private double withRules(int vehicle, double travel, double dwell, int stops) {
    Fleet fleet = network.problem().fleet();
    double faults =
        Math.max(0, Math.max(fleet.minStops(vehicle) - stops, stops - fleet.maxStops(vehicle)));
    for (int k = 1; k <= stops && fleet.restricted(); k++) {
      faults += network.mayServe(vehicle, nodes.getInt(k)) ? 0 : 1;
    }
    double workload = layout.plain(travel, dwell);
    for (int i = 0; i < variants.size(); i++) {
      faults += variants.get(i).violation(vehicle, nodes.elements(), stops + 2);
      workload = variants.get(i).workload(vehicle, nodes.elements(), stops + 2, workload);
    }
    return guide.charge(travel, workload) + penalty * faults;
  }
}
