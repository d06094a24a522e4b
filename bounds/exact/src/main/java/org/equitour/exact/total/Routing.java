package org.equitour.exact.total;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.equitour.api.UnsuitableException;
import org.equitour.api.exact.Incumbent;
import org.equitour.api.exact.Program;
import org.equitour.api.exact.Variable;
import org.equitour.api.model.Fleet;
import org.equitour.api.search.Formula;
import org.equitour.api.search.Network;
import org.equitour.api.search.Objective;
import org.equitour.api.search.Representation;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Run;
import org.equitour.api.search.Solution;
import org.equitour.api.search.Variant;

/**
 * A problem of the least total whose only rules say who serves which and how many stops. Limits are
 * tightened to what the other vehicles leave (Martinez-Sykora and Bektas, section 2.1). Immutable.
 */
final class Routing {
  /** In place of a stop: the start or the end of a route. */
  static final int DEPOT = -1;

  private static final int MOST_STOPS = 400;
  private static final int MOST_VEHICLES = 400;

  final int stops;
  final int vehicles;
  final List<Crew> crews;
  private final Network network;
  private final Representation representation;
  private final long sumOfFewest;
  private final boolean countsFit;

  /** Refuses any other problem. */
  Routing(
      Network network, List<Variant> variants, Objective objective, Representation representation) {
    this.network = network;
    this.representation = representation;
    stops = network.stops();
    vehicles = network.routes();
    if (!(objective.formula().orElse(null) instanceof Formula.Total)
        || objective.weights().unit() != 1) {
      throw new UnsuitableException("its objective is not the total; choose min-sum");
    } else if (!variants.isEmpty()) {
      throw new UnsuitableException("it has rules besides those on who serves how many stops");
    }
    requireAtMost(stops, MOST_STOPS, "stops");
    requireAtMost(vehicles, MOST_VEHICLES, "vehicles");
    // A new solution holds just the locked stops.
    Solution empty = representation.create();
    if (IntStream.range(0, vehicles).anyMatch(v -> empty.locked(v) || empty.size(v) > 0)) {
      throw new UnsuitableException("it has locked stops or routes");
    }
    Fleet fleet = network.problem().fleet();
    long fewest = IntStream.range(0, vehicles).mapToLong(fleet::minStops).sum();
    long most = IntStream.range(0, vehicles).mapToLong(fleet::maxStops).sum();
    Map<Crew, List<Integer>> members = new LinkedHashMap<>();
    for (int v = 0; v < vehicles; v++) {
      members.computeIfAbsent(describe(v, fewest, most), crew -> new ArrayList<>()).add(v);
    }
    crews = members.entrySet().stream().map(e -> e.getKey().with(e.getValue())).toList();
    sumOfFewest = crews.stream().mapToLong(crew -> (long) crew.size() * crew.fewest()).sum();
    countsFit =
        fewest <= stops
            && stops <= most
            && crews.stream().allMatch(crew -> crew.fewest() <= crew.most());
  }

  private Crew describe(int vehicle, long allFewest, long allMost) {
    Fleet fleet = network.problem().fleet();
    long fewest = fleet.minStops(vehicle);
    long most = fleet.maxStops(vehicle);
    BitSet served = new BitSet();
    IntStream.range(0, stops).filter(stop -> network.mayServe(vehicle, stop)).forEach(served::set);
    return new Crew(
        List.of(),
        fleet.start(vehicle),
        fleet.end(vehicle),
        (int) Math.min(stops + 1, Math.max(fewest, stops - (allMost - most))),
        (int) Math.max(0, Math.min(most, stops - (allFewest - fewest))),
        served);
  }

  /** Refuses a problem, or a model of it, that has too many of something. */
  static void requireAtMost(long count, long limit, String things) {
    if (count > limit) {
      throw new UnsuitableException(
          "it takes %d %s, and the limit is %d".formatted(count, things, limit));
    }
  }

  /** Returns whether the limits can add up to the number of stops. */
  boolean countsFit() {
    return countsFit;
  }

  /** Returns whether a crew's most stops follow from the other vehicles' fewest. */
  boolean unlimited(Crew crew) {
    return crew.most() >= stops - (sumOfFewest - crew.fewest());
  }

  /** Returns a crew of one for each vehicle, in their order. */
  List<Crew> singles() {
    return IntStream.range(0, vehicles)
        .mapToObj(
            v ->
                crews.stream()
                    .filter(crew -> crew.vehicles().contains(v))
                    .findFirst()
                    .orElseThrow()
                    .with(List.of(v)))
        .toList();
  }

  /** Returns whether the vehicles differ in their starts and ends alone, and may serve any stop. */
  boolean homogeneous() {
    return crews.stream()
        .allMatch(
            crew ->
                crew.fewest() == crews.get(0).fewest()
                    && crew.most() == crews.get(0).most()
                    && crew.served().cardinality() == stops);
  }

  /** Returns whether a crew may go from one stop, or its depot, to another. */
  boolean mayTravel(Crew crew, int from, int to) {
    return from != to
        && crew.most() >= (from == DEPOT || to == DEPOT ? 1 : 2)
        && (from == DEPOT || crew.served().get(from))
        && (to == DEPOT || crew.served().get(to))
        && travel(crew, from, to) < network.missing();
  }

  /** Returns an arc's travel, whatever the workload. */
  double travel(Crew crew, int from, int to) {
    return network.travel(
        from == DEPOT ? network.start(crew.first()) : from,
        to == DEPOT ? network.end(crew.first()) : to);
  }

  /** Returns what an arc adds to the total. */
  double cost(Crew crew, int from, int to) {
    return network.travelIsWorkload() ? travel(crew, from, to) : 0;
  }

  /** Returns a programme that holds the part of the total that no plan changes. */
  Program program() {
    Program program = new Program();
    double dwell = IntStream.range(0, stops).mapToDouble(network::dwell).sum();
    program.add(Variable.whole(1, 1, dwell));
    return program;
  }

  /** Lets bounds be rounded up if all costs are whole. Only integer variables may have any. */
  static void noteWholeCosts(Program program) {
    if (program.variables().stream().allMatch(v -> v.cost() == Math.rint(v.cost()))) {
      program.promiseWholeValues();
    }
  }

  /** Runs a model, unless counting settles the problem, and returns the best routes. */
  Routes solve(Routes start, Run run, Consumer<Incumbent> model) {
    Incumbent best = new Incumbent(representation, start, run);
    if (!countsFit || stops == 0) {
      best.prove(Double.POSITIVE_INFINITY);
    } else if (!run.over()) {
      model.accept(best);
    }
    return best.routes();
  }
}
