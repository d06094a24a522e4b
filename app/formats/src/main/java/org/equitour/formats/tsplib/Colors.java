package org.equitour.formats.tsplib;

import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.Workload;
import org.equitour.toolkit.text.Words;

/**
 * Reads what a colored TSP adds to TSPLIB: for each salesman, the cities that no other may visit.
 * They become stops that are limited to one vehicle.
 */
final class Colors {
  static final String TYPE = "CTSP";
  static final String SECTION = "CTSP_SET_SECTION";

  private final Words words;
  private final int salesmen;

  /** By node, its salesman's number; 0 if it is shared. */
  private final int[] owner;

  /** By node and by salesman, the line that lists it; 0 if there is none. */
  private final int[] nodeLine;

  private final int[] salesmanLine;
  private final boolean[] depot;

  private Colors(TsplibFile file, NodeSections sections, int size, int salesmen) {
    this.salesmen = salesmen;
    words = file.open(SECTION);
    owner = new int[size + 1];
    nodeLine = new int[size + 1];
    salesmanLine = new int[salesmen + 1];
    depot = new boolean[size + 1];
    int[] depots = sections.depots();
    depot[1] = depots.length == 0;
    for (int node : depots) {
      depot[node + 1] = true;
    }
  }

  /** Limits the stops of a problem that has its places and its fleet. */
  static void read(TsplibFile file, NodeSections sections, ProblemBuilder problem) {
    if (!file.has("SALESMEN") && !file.has("VEHICLES")) {
      throw file.open("TYPE").error("a CTSP must count its salesmen; add a line like SALESMEN : 3");
    }
    int[] owner =
        new Colors(file, sections, problem.places().size(), problem.fleet().size()).owners();
    problem.objective("min-sum").workloadUnder("min-sum", Workload.DISTANCE);
    problem.changePlaces(
        place -> {
          int salesman = owner[Integer.parseInt(place.id())];
          return salesman == 0 ? place : place.servedBy(String.valueOf(salesman));
        });
  }

  /** A row may span lines, so every salesman needs one: else a lost -1 would go unnoticed. */
  private int[] owners() {
    while (words.advance()) {
      if (!NodeSections.takeEndMark(words)) {
        readRow();
      }
    }
    for (int salesman = 1; salesman <= salesmen; salesman++) {
      if (salesmanLine[salesman] == 0) {
        throw words.error(
            "%s has no row for salesman %d of %d; end each row with -1, and write '%2$d -1' if all that salesman's cities are shared"
                .formatted(SECTION, salesman, salesmen));
      }
    }
    return owner;
  }

  private void readRow() {
    int salesman = words.integer("the salesman's number (SALESMEN " + salesmen + ")", 1, salesmen);
    if (salesmanLine[salesman] > 0) {
      throw words.error(
          "salesman %d has a row on line %d already; give each salesman one"
              .formatted(salesman, salesmanLine[salesman]));
    }
    salesmanLine[salesman] = words.line();
    while (words.advance()) {
      if (NodeSections.takeEndMark(words)) {
        return;
      }
      give(words.integer("the node's number", 1, owner.length - 1), salesman);
    }
    throw words.error(
        "the row of salesman %d has no closing -1; add it, or copy the file again if it was cut short"
            .formatted(salesman));
  }

  private void give(int node, int salesman) {
    if (depot[node]) {
      throw words.error(
          "node %d is a depot, but is listed for salesman %d; remove it, or end the row above with -1"
              .formatted(node, salesman));
    } else if (owner[node] > 0) {
      throw words.error(
          "node %d is listed for salesman %d on line %d already; list it once, and end each row with -1"
              .formatted(node, owner[node], nodeLine[node]));
    }
    owner[node] = salesman;
    nodeLine[node] = words.line();
  }
}
