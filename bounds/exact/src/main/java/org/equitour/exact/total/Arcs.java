package org.equitour.exact.total;

import static org.equitour.exact.total.Routing.DEPOT;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equitour.api.exact.Incumbent;
import org.equitour.api.exact.MilpSolver;
import org.equitour.api.exact.Outcome;
import org.equitour.api.exact.Program;
import org.equitour.api.exact.Row;
import org.equitour.api.exact.Variable;
import org.equitour.api.search.Run;

/**
 * The arc variables of a programme, with their costs and degree rows. Nodes are the stops, and then
 * a depot for each crew. Several variables may stand for one arc.
 */
final class Arcs {
  final Routing routing;
  final Program program;
  final List<Crew> crews;
  final int stops;
  final int nodes;

  /** The variables of the arc from i to j are at i * nodes + j. */
  private final List<List<Integer>> variables = new ArrayList<>();

  Arcs(Routing routing, List<Crew> crews) {
    this.routing = routing;
    this.crews = crews;
    program = routing.program();
    stops = routing.stops;
    nodes = stops + crews.size();
    IntStream.range(0, nodes * nodes).forEach(arc -> variables.add(new ArrayList<>(0)));
  }

  /** Returns one variable for each arc, and its degree rows, for a homogeneous fleet. */
  static Arcs twoIndex(Routing routing) {
    Arcs arcs = new Arcs(routing, routing.crews);
    for (int crew = 0; crew < arcs.crews.size(); crew++) {
      for (int from = DEPOT; from < arcs.stops; from++) {
        for (int to = DEPOT; to < arcs.stops; to++) {
          if (crew == 0 || from == DEPOT || to == DEPOT) {
            arcs.add(crew, from, to);
          }
        }
      }
    }
    arcs.addDegrees();
    return arcs;
  }

  /** Adds a variable for a crew's use of an arc, and returns it, or -1 if the arc is forbidden. */
  int add(int crew, int from, int to) {
    if (!routing.mayTravel(crews.get(crew), from, to)) {
      return -1;
    }
    int variable = program.add(Variable.binary(routing.cost(crews.get(crew), from, to)));
    of(from == DEPOT ? depot(crew) : from, to == DEPOT ? depot(crew) : to).add(variable);
    return variable;
  }

  int depot(int crew) {
    return stops + crew;
  }

  /** Returns the variables of an arc between two nodes. */
  List<Integer> of(int from, int to) {
    return variables.get(from * nodes + to);
  }

  boolean has(int from, int to) {
    return !of(from, to).isEmpty();
  }

  /** Adds a multiple of an arc to a row, and returns the row. */
  Row term(Row row, int from, int to, double coefficient) {
    if (coefficient != 0) {
      of(from, to).forEach(variable -> row.add(variable, coefficient));
    }
    return row;
  }

  /** Adds a multiple of all arcs from the nodes of one range to those of another. */
  private Row terms(Row row, int fromFirst, int fromEnd, int toFirst, int toEnd, double factor) {
    for (int from = fromFirst; from < fromEnd; from++) {
      for (int to = toFirst; to < toEnd; to++) {
        term(row, from, to, factor);
      }
    }
    return row;
  }

  /** Adds a multiple of the arcs that leave a node. */
  Row leaving(Row row, int node, double coefficient) {
    return terms(row, node, node + 1, 0, nodes, coefficient);
  }

  /** Adds a multiple of the arcs that enter a node. */
  Row entering(Row row, int node, double coefficient) {
    return terms(row, 0, nodes, node, node + 1, coefficient);
  }

  /** Adds a multiple of "this stop is the first of its route". */
  Row first(Row row, int stop, double coefficient) {
    return terms(row, stops, nodes, stop, stop + 1, coefficient);
  }

  /** Adds a multiple of "this stop is the last of its route". */
  Row last(Row row, int stop, double coefficient) {
    return terms(row, stop, stop + 1, stops, nodes, coefficient);
  }

  /** Enters and leaves each stop once, and sends out each vehicle that may not idle. */
  void addDegrees() {
    for (int stop = 0; stop < stops; stop++) {
      program.add(entering(Row.exactly(1), stop, 1));
      program.add(leaving(Row.exactly(1), stop, 1));
    }
    addDepartures();
  }

  void addDepartures() {
    for (int crew = 0; crew < crews.size(); crew++) {
      int size = crews.get(crew).size();
      Row sent = crews.get(crew).fewest() > 0 ? Row.exactly(size) : Row.atMost(size);
      program.add(leaving(sent, depot(crew), 1));
    }
  }

  /** Lets as many vehicles arrive at each depot as leave it. */
  void addArrivals() {
    for (int depot = stops; depot < nodes; depot++) {
      program.add(leaving(entering(Row.exactly(0), depot, 1), depot, -1));
    }
  }

  /**
   * Returns the routes of an integral point that keeps the degrees. Stops on a subtour go to the
   * first vehicle, so that the routes can be scored whatever the point.
   */
  int[][] decode(double[] values) {
    int[][] routes = new int[routing.vehicles][0];
    boolean[] routed = new boolean[stops];
    for (int crew = 0; crew < crews.size(); crew++) {
      int[] firsts = heads(depot(crew), values).toArray();
      for (int i = 0; i < firsts.length; i++) {
        IntStream.Builder route = IntStream.builder();
        for (int at = firsts[i]; at != DEPOT; at = heads(at, values).findFirst().orElse(DEPOT)) {
          routed[at] = true;
          route.add(at);
        }
        routes[crews.get(crew).vehicles().get(i)] = route.build().toArray();
      }
    }
    IntStream strays = IntStream.range(0, stops).filter(stop -> !routed[stop]);
    routes[0] = IntStream.concat(IntStream.of(routes[0]), strays).toArray();
    return routes;
  }

  private IntStream heads(int from, double[] values) {
    return IntStream.range(0, stops)
        .filter(to -> of(from, to).stream().anyMatch(variable -> values[variable] > 0.5));
  }

  /** Returns the variables of both directions of an edge. */
  List<Integer> ofEdge(int one, int other) {
    return Stream.concat(of(one, other).stream(), of(other, one).stream()).toList();
  }

  /** Solves the programme as it stands, and passes on its routes and its bound. */
  void solve(MilpSolver solver, Incumbent best, Run run) {
    Routing.noteWholeCosts(program);
    Outcome outcome = solver.solve(program, best.value(), run);
    outcome.solution().ifPresent(values -> best.offer(decode(values)));
    best.prove(outcome.bound());
  }
}
