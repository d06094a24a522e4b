package org.equitour.api.search;

/** A rule that only a whole plan can be judged by. It is asked after a move has been tried. */
public interface PlanRule {
  /** Returns how far a plan breaks the rule: exactly 0 if valid. Stops may be missing from it. */
  double violation(RouteView plan);

  /** Says what is wrong with a plan whose violation is above 0, in the user's ids. */
  String explain(RouteView plan);
}
