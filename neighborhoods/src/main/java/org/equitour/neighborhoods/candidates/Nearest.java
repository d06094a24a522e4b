package org.equitour.neighborhoods.candidates;

import jakarta.inject.Inject;
import org.equitour.api.Setting;
import org.equitour.api.search.Candidates;
import org.equitour.api.search.Neighbors;
import org.equitour.api.search.Network;

/** Each stop's nearest stops. */
public final class Nearest implements Candidates {
  /** The settings. */
  public record Settings(
      @Setting(value = "10", min = 1, max = 1000, doc = "Neighbours of each stop") int count) {}

  private final Candidates lists;

  /** Creates the candidates for a problem. */
  @Inject
  public Nearest(Network network, Settings settings) {
    lists = new Quadrant(network, new Quadrant.Settings(settings.count(), 0));
  }

  @Override
  public Neighbors neighbors() {
    return lists.neighbors();
  }
}
