package org.equitour.engine.internal.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.equitour.api.model.Fleet;
import org.equitour.api.model.Vehicle;
import org.equitour.api.search.Network;

/** Shows nodes, routes and moves in the user's ids. */
final class Ids {
  /** A longer run of stops is shown by its ends. */
  private static final int SHOWN = 16;

  private final Network network;

  Ids(Network network) {
    this.network = network;
  }

  String node(int node) {
    if (node < 0 || node >= network.nodes()) {
      return "node " + node;
    }
    return (network.isStop(node) ? "stop '" : "the start or end '") + id(node) + "'";
  }

  private String id(int node) {
    int place = network.place(node);
    return place == Fleet.OPEN ? Vehicle.OPEN : network.problem().places().get(place).id();
  }

  String route(int route) {
    return "route '" + network.problem().fleet().vehicle(route).id() + "'";
  }

  String route(int route, int[] nodes) {
    return route(route) + " " + span(nodes, 0, nodes.length);
  }

  /**
   * Shows each changed route from the last node that stays at its head to the first at its tail.
   */
  String move(Recount before, Recount after) {
    List<String> changes = new ArrayList<>();
    for (Measured changed : after.changedSince(before)) {
      int[] old = before.get(changed.route).nodes;
      int[] now = changed.nodes;
      int head = Arrays.mismatch(old, now);
      int tail = 1;
      while (head + tail < Math.min(old.length, now.length)
          && old[old.length - 1 - tail] == now[now.length - 1 - tail]) {
        tail++;
      }
      changes.add(
          "%s from %s to %s"
              .formatted(
                  route(changed.route),
                  span(old, head - 1, old.length - tail + 1),
                  span(now, head - 1, now.length - tail + 1)));
    }
    return changes.isEmpty() ? "no route changes" : String.join(", ", changes);
  }

  private String span(int[] nodes, int from, int to) {
    List<String> ids = new ArrayList<>(Arrays.stream(nodes, from, to).mapToObj(this::id).toList());
    if (ids.size() > SHOWN) {
      ids.subList(SHOWN / 2, ids.size() - SHOWN / 2).clear();
      ids.add(SHOWN / 2, "(" + (to - from - SHOWN) + " more)");
    }
    return (from > 0 ? "[... " : "[") + String.join(" ", ids) + (to < nodes.length ? " ...]" : "]");
  }
}
