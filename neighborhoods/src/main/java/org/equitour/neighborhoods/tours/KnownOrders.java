package org.equitour.neighborhoods.tours;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The order that a search has found for each route and set of stops. One thread uses it. */
final class KnownOrders {
  /** All is forgotten once so many stops are held: about 20 MB. */
  private static final int MOST_STOPS = 2_000_000;

  /** What an entry costs beside its stops, in stops. */
  private static final int OVERHEAD = 16;

  private record Key(int route, IntList stops) {}

  private final Map<Key, int[]> orders = new HashMap<>();
  private long held;

  int @Nullable [] of(int route, int[] stops) {
    return orders.get(key(route, stops));
  }

  void remember(int route, int[] order) {
    held += order.length + OVERHEAD;
    if (held > MOST_STOPS) {
      orders.clear();
      held = order.length;
    }
    orders.put(key(route, order), order.clone());
  }

  private static Key key(int route, int[] stops) {
    int[] sorted = stops.clone();
    Arrays.sort(sorted);
    return new Key(route, IntArrayList.wrap(sorted));
  }
}
