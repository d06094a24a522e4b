package org.equitour.cli;

import org.equitour.api.model.Status;

/** The exit statuses. */
final class Exit {
  static final int OK = 0;
  static final int DEFECT = 1;
  static final int BAD_INPUT = 2;
  static final int INFEASIBLE = 3;
  static final int NONE_FOUND = 4;

  private Exit() {}

  /** Returns the status of a command that is meant to give routes. */
  static int of(Status status) {
    return switch (status) {
      case OPTIMAL, FEASIBLE -> OK;
      case INFEASIBLE -> INFEASIBLE;
      case UNKNOWN -> NONE_FOUND;
    };
  }
}
