package org.equitour.exact.total;

import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.IntStream;
import org.equitour.api.Setting;
import org.equitour.api.UnsuitableException;
import org.equitour.api.exact.ExactModel;
import org.equitour.api.exact.MilpSolver;
import org.equitour.api.exact.Program;
import org.equitour.api.exact.Row;
import org.equitour.api.exact.Variable;
import org.equitour.api.search.Network;
import org.equitour.api.search.Objective;
import org.equitour.api.search.Representation;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Run;
import org.equitour.api.search.Variant;

/**
 * The compact models of Burger, Su and De Schutter, whose numbers the rows carry: degrees,
 * potentials against subtours, and a way to bring each vehicle to its own depot.
 */
final class NodeCurrents implements ExactModel {
  /** How vehicles are kept from ending at another's depot. */
  enum Formulation {
    /** I: a current for each node. */
    CURRENTS,
    /** II: the same, with each depot split into a start and an end. */
    COPIES,
    /** III: a commodity for each depot. */
    COMMODITIES,
    /** Not at all, which is a relaxation. */
    FREE_DESTINATIONS
  }

  /** How the currents at the ends of a travelled arc are tied. */
  enum Currents {
    /** The current does not fall (24b). */
    RISING,
    /** Nor does it rise (24c). */
    EQUAL,
    /** Both in half the rows (24d), which forbids routes of one stop. */
    MERGED
  }

  record Settings(
      @Setting(
              value = "currents",
              doc = "The paper's I, II or III; free-destinations proves only a bound")
          Formulation formulation,
      @Setting(value = "equal", doc = "The rows on currents; merged needs two stops on each route")
          Currents currents,
      @Setting(
              value = "0",
              min = 0,
              max = 1e6,
              doc = "With free destinations, a depot has room for so many more than start there")
          int spareRoom,
      @Setting(value = "scip", doc = "What solves the programme") MilpSolver solver) {}

  private static final long MOST_VARIABLES = 100_000;

  private final Routing routing;
  private final Settings settings;

  @Inject
  NodeCurrents(
      Network network,
      List<Variant> variants,
      Objective objective,
      Representation representation,
      Settings settings) {
    this.settings = settings;
    routing = new Routing(network, variants, objective, representation);
    if (routing.countsFit() && !routing.homogeneous()) {
      throw new UnsuitableException(
          "its vehicles differ in which or how many stops they serve; choose countdown");
    } else if (settings.currents() == Currents.MERGED && routing.crews.get(0).fewest() < 2) {
      throw new UnsuitableException(
          "merged currents forbid routes of one stop; choose equal, or give --min-stops 2");
    } else if (settings.spareRoom() > 0
        && settings.formulation() != Formulation.FREE_DESTINATIONS) {
      throw new UnsuitableException("spare-room has no effect unless destinations are free");
    }
    long nodes = (long) routing.stops + routing.crews.size();
    long layers = settings.formulation() == Formulation.COMMODITIES ? 1 + routing.crews.size() : 1;
    Routing.requireAtMost(layers * nodes * nodes, MOST_VARIABLES, "variables");
  }

  @Override
  public int merit() {
    return 10;
  }

  @Override
  public Routes solve(Routes start, Run run) {
    return routing.solve(start, run, best -> write().solve(settings.solver(), best, run));
  }

  /** Returns the programme. The stops' currents, if any, are its last variables. */
  Arcs write() {
    Arcs arcs = Arcs.twoIndex(routing);
    addPotentials(arcs);
    switch (settings.formulation()) {
      case CURRENTS -> addCurrents(arcs, false);
      case COPIES -> addCurrents(arcs, true);
      case COMMODITIES -> {
        arcs.addArrivals();
        Commodity.imposeDepots(arcs);
      }
      case FREE_DESTINATIONS -> addRoom(arcs);
    }
    return arcs;
  }

  /** (12): a stop's potential is its position, after Miller, Tucker and Zemlin, lifted. */
  private void addPotentials(Arcs arcs) {
    Program program = arcs.program;
    int fewest = routing.crews.get(0).fewestIfUsed();
    int most = routing.crews.get(0).most();
    int[] u =
        IntStream.range(0, arcs.stops).map(i -> program.add(Variable.real(1, most, 0))).toArray();
    for (int i = 0; i < arcs.stops; i++) {
      for (int j = 0; j < arcs.stops; j++) {
        if (arcs.has(i, j) || arcs.has(j, i)) {
          Row order = Row.atMost(most - 1).add(u[i], 1).add(u[j], -1);
          program.add(arcs.term(arcs.term(order, i, j, most), j, i, most - 2));
        }
      }
      program.add(arcs.last(arcs.first(Row.atMost(most - 1).add(u[i], 1), i, most - 2), i, -1));
      program.add(arcs.last(arcs.first(Row.atLeast(2).add(u[i], 1), i, 1), i, 2 - fewest));
      if (fewest > 1) {
        // The rows above let a route of one stop through if the fewest are 2 or 3.
        program.add(arcs.last(arcs.first(Row.atMost(1), i, 1), i, 1));
      }
    }
  }

  /** (9d1*): arrivals exceed departures by no more than the spare room. (9d2*) follows. */
  private void addRoom(Arcs arcs) {
    for (int depot = arcs.stops; depot < arcs.nodes; depot++) {
      Row arrivals = arcs.entering(Row.atMost(settings.spareRoom()), depot, 1);
      arcs.program.add(arcs.leaving(arrivals, depot, -1));
    }
  }

  /** (24): each depot is a source of its own number, which travelled arcs pass on. */
  private void addCurrents(Arcs arcs, boolean copies) {
    arcs.addArrivals();
    int depots = arcs.crews.size();
    int[] tail = new int[arcs.nodes];
    int[] head = new int[arcs.nodes];
    for (int d = 1; d <= depots; d++) {
      int depot = arcs.depot(d - 1);
      tail[depot] = arcs.program.add(Variable.real(d, d, 0));
      head[depot] = copies ? arcs.program.add(Variable.real(d, d, 0)) : tail[depot];
    }
    for (int stop = 0; stop < arcs.stops; stop++) {
      tail[stop] = arcs.program.add(Variable.real(1, depots, 0));
      head[stop] = tail[stop];
    }
    for (int i = 0; i < arcs.nodes && depots > 1; i++) {
      for (int j = 0; j < arcs.nodes; j++) {
        // Once a depot is split, an arc of its start or end has no reverse.
        boolean reverse =
            settings.currents() == Currents.MERGED && (!copies || Math.max(i, j) < arcs.stops);
        if (arcs.has(i, j) || (reverse && arcs.has(j, i))) {
          Row row = noHigher(arcs, tail[i], head[j], i, j);
          arcs.program.add(reverse ? arcs.term(row, j, i, depots - 1) : row);
        }
        if (arcs.has(i, j) && settings.currents() == Currents.EQUAL) {
          arcs.program.add(noHigher(arcs, head[j], tail[i], i, j));
        }
      }
    }
  }

  /** Returns the row "one current is at most another if the arc is travelled". */
  private static Row noHigher(Arcs arcs, int one, int other, int from, int to) {
    int span = arcs.crews.size() - 1;
    return arcs.term(Row.atMost(span).add(one, 1).add(other, -1), from, to, span);
  }
}
