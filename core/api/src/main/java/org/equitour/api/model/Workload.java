package org.equitour.api.model;

/** What is added up along a route, to be minimised or balanced. */
public enum Workload {
  /** The distance travelled. */
  DISTANCE,
  /** Travel time plus service time. */
  DURATION,
  /** The number of stops. */
  STOPS,
  /** The demand of the stops. */
  LOAD
}
