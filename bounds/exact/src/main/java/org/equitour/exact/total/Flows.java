package org.equitour.exact.total;

import static org.equitour.exact.total.Routing.DEPOT;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equitour.api.Setting;
import org.equitour.api.exact.ExactModel;
import org.equitour.api.exact.MilpSolver;
import org.equitour.api.exact.Row;
import org.equitour.api.search.Network;
import org.equitour.api.search.Objective;
import org.equitour.api.search.Representation;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Run;
import org.equitour.api.search.Variant;

/**
 * The four flow models in the appendix of Martinez-Sykora and Bektas. A vehicle sets out with one
 * unit for each of its stops. Vehicles that differ get arcs of their own, and the load of each is
 * held to its own limits, which the printed rows fail to do.
 */
final class Flows implements ExactModel {
  /** What is carried. */
  enum Load {
    /** As in the paper: one commodity from one depot, and one for each stop from several. */
    BY_DEPOTS,
    /** One commodity. */
    POOLED,
    /** A commodity for each stop: a tighter and far larger programme. */
    ADDRESSED
  }

  record Settings(
      @Setting(
              value = "by-depots",
              doc = "One commodity, or one for each stop; by-depots pools under one depot")
          Load load,
      @Setting(value = "scip", doc = "What solves the programme") MilpSolver solver) {}

  private static final long MOST_VARIABLES = 300_000;

  private final Routing routing;
  private final MilpSolver solver;
  private final boolean addressed;

  @Inject
  Flows(
      Network network,
      List<Variant> variants,
      Objective objective,
      Representation representation,
      Settings settings) {
    routing = new Routing(network, variants, objective, representation);
    solver = settings.solver();
    long depots = routing.crews.stream().map(c -> List.of(c.start(), c.end())).distinct().count();
    addressed = settings.load() == Load.BY_DEPOTS ? depots > 1 : settings.load() == Load.ADDRESSED;
    long nodes = routing.stops + (routing.homogeneous() ? depots : routing.vehicles);
    long layers = 1 + nodes - (addressed ? 0 : routing.stops);
    Routing.requireAtMost(layers * nodes * nodes, MOST_VARIABLES, "variables");
  }

  @Override
  public int merit() {
    return 10;
  }

  @Override
  public Routes solve(Routes start, Run run) {
    return routing.solve(start, run, best -> write().solve(solver, best, run));
  }

  private Arcs write() {
    Map<Integer, Crew> drivers = new HashMap<>();
    Arcs arcs = routing.homogeneous() ? shared() : byVehicle(drivers);
    List<Commodity> load = addressed ? addressed(arcs) : List.of(pooled(arcs));
    for (int from = 0; from < arcs.nodes; from++) {
      for (int to = 0; to < arcs.stops; to++) {
        boolean first = from >= arcs.stops;
        Row enough = Row.atLeast(0);
        Row room = Row.atMost(0);
        for (int arc : arcs.of(from, to)) {
          Crew crew = drivers.getOrDefault(arc, arcs.crews.get(0));
          enough.add(arc, first ? -crew.fewestIfUsed() : -1);
          room.add(arc, first ? -crew.most() : 1 - crew.most());
        }
        for (Commodity commodity : load) {
          commodity.term(enough, from, to, 1);
          commodity.term(room, from, to, 1);
        }
        Stream.of(enough, room).filter(row -> row.size() > 0).forEach(arcs.program::add);
      }
    }
    return arcs;
  }

  private Arcs shared() {
    Arcs arcs = Arcs.twoIndex(routing);
    arcs.addArrivals();
    if (arcs.crews.size() > 1) {
      Commodity.imposeDepots(arcs);
    }
    return arcs;
  }

  /** A vehicle leaves the stops that it enters, so depots need no commodities. */
  private Arcs byVehicle(Map<Integer, Crew> drivers) {
    Arcs arcs = new Arcs(routing, routing.singles());
    for (int vehicle = 0; vehicle < routing.vehicles; vehicle++) {
      // The depot's row comes first.
      List<Row> balances = Stream.generate(() -> Row.exactly(0)).limit(arcs.stops + 1).toList();
      for (int from = DEPOT; from < arcs.stops; from++) {
        for (int to = DEPOT; to < arcs.stops; to++) {
          int arc = arcs.add(vehicle, from, to);
          if (arc >= 0) {
            drivers.put(arc, arcs.crews.get(vehicle));
            balances.get(from - DEPOT).add(arc, -1);
            balances.get(to - DEPOT).add(arc, 1);
          }
        }
      }
      balances.forEach(arcs.program::add);
    }
    arcs.addDegrees();
    return arcs;
  }

  private static Commodity pooled(Arcs arcs) {
    int most = arcs.crews.stream().mapToInt(Crew::most).max().orElseThrow();
    Commodity load = new Commodity(arcs, most, (from, to) -> to < arcs.stops);
    IntStream.range(0, arcs.stops).forEach(stop -> load.deliver(stop, 1));
    return load;
  }

  private static List<Commodity> addressed(Arcs arcs) {
    List<Commodity> load = new ArrayList<>();
    for (int stop = 0; stop < arcs.stops; stop++) {
      int address = stop;
      Commodity parcel = Commodity.unit(arcs, (from, to) -> to < arcs.stops && from != address);
      IntStream.range(0, arcs.stops).forEach(at -> parcel.deliver(at, at == address ? 1 : 0));
      load.add(parcel);
    }
    return load;
  }
}
