package org.equitour.api.model;

import java.util.List;

/** The road network that a problem's travel costs come from. Threads may share it. */
public interface Roads {
  /** Returns what the costs are, such as "by car on the roads of andorra.osm.pbf". */
  String label();

  /** Returns the notice that the data's licence asks for wherever the roads are shown. */
  String credit();

  /**
   * Returns the way whose length and time the problem has, from the road at one place to the road
   * at another. It is empty for a missing arc, and may be if both places meet the road at one spot.
   * Each call may search the network.
   */
  List<Point> way(int from, int to);
}
