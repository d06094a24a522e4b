package org.equitour.exact.total;

import java.util.Arrays;
import org.equitour.api.exact.Row;
import org.equitour.api.exact.Variable;

/** A flow over the arcs of a programme. */
final class Commodity {
  /** Chooses arcs by their nodes. */
  interface Support {
    boolean holds(int from, int to);
  }

  private static final int NONE = -1;

  private final Arcs arcs;
  private final int[] variables;

  /** Adds a variable for each arc of the support. */
  Commodity(Arcs arcs, double most, Support support) {
    this.arcs = arcs;
    variables = new int[arcs.nodes * arcs.nodes];
    Arrays.fill(variables, NONE);
    for (int from = 0; from < arcs.nodes; from++) {
      for (int to = 0; to < arcs.nodes; to++) {
        if (arcs.has(from, to) && support.holds(from, to)) {
          variables[from * arcs.nodes + to] = arcs.program.add(Variable.real(0, most, 0));
        }
      }
    }
  }

  /**
   * Returns a flow of at most 1 on each arc of the support that is travelled, and none elsewhere.
   */
  static Commodity unit(Arcs arcs, Support support) {
    Commodity flow = new Commodity(arcs, 1, support);
    for (int from = 0; from < arcs.nodes; from++) {
      for (int to = 0; to < arcs.nodes; to++) {
        if (flow.variables[from * arcs.nodes + to] != NONE) {
          arcs.program.add(arcs.term(flow.term(Row.atMost(0), from, to, 1), from, to, -1));
        }
      }
    }
    return flow;
  }

  /**
   * Keeps each crew's routes apart by a flow from its start to its end (Bektas 2012). No stop needs
   * more than one unit, so the flow fills every route that the crew drives.
   */
  static void imposeDepots(Arcs arcs) {
    for (int crew = 0; crew < arcs.crews.size(); crew++) {
      int depot = arcs.depot(crew);
      Commodity flow =
          unit(arcs, (from, to) -> Math.max(from, to) < arcs.stops || from == depot || to == depot);
      Row sent = arcs.leaving(Row.exactly(0), depot, -1);
      for (int stop = 0; stop < arcs.stops; stop++) {
        flow.term(sent, depot, stop, 1);
        flow.deliver(stop, 0);
      }
      arcs.program.add(sent);
    }
  }

  /** Adds a multiple of the flow on an arc to a row, and returns the row. */
  Row term(Row row, int from, int to, double coefficient) {
    int variable = variables[from * arcs.nodes + to];
    return variable == NONE ? row : row.add(variable, coefficient);
  }

  /** Makes a stop's inflow exceed its outflow by an amount. */
  void deliver(int stop, double amount) {
    Row row = Row.exactly(amount);
    for (int other = 0; other < arcs.nodes; other++) {
      term(term(row, other, stop, 1), stop, other, -1);
    }
    arcs.program.add(row);
  }
}
