package org.equitour.crossovers.partition;

/**
 * Merges groups that do not recombine alone, in the hope that they do together (Tinós, Whitley and
 * Ochoa 2020, procedures 5 and 6).
 */
final class Fusions {
  private static final int NONE = -1;

  private Fusions() {}

  /**
   * Type 1: a group with at most two neighbours joins the one that it has more links to. No group
   * merges twice.
   *
   * @return whether any did
   */
  static boolean ofNeighbors(Partition partition, Groups groups) {
    boolean[] merged = new boolean[partition.graph().gaps()];
    boolean any = false;
    for (int name : groups.waiting()) {
      int partner = merged[name] ? NONE : closest(groups, name);
      if (partner != NONE && !merged[partner]) {
        groups.merge(name, partner);
        merged[name] = true;
        merged[partner] = true;
        any = true;
      }
    }
    return any;
  }

  private static int closest(Groups groups, int name) {
    int one = NONE;
    int other = NONE;
    int lead = 0;
    int node = 2 * name;
    for (int left = 2 * groups.size(name); left > 0; left--, node = groups.after(node)) {
      int neighbor = groups.beyond(node);
      if (neighbor == name) {
        continue;
      }
      if (one == NONE || neighbor == one) {
        one = neighbor;
        lead++;
      } else if (other == NONE || neighbor == other) {
        other = neighbor;
        lead--;
      } else {
        return NONE;
      }
    }
    return lead >= 0 ? one : other;
  }

  /**
   * Type 2: merges the groups at both ends of every link that touches no high-level cut. That is a
   * node which each parent visits first or last of all in its group.
   */
  static void ofNested(Partition partition, Groups groups) {
    int[] waiting = groups.waiting();
    if (waiting.length < 2) {
      return;
    }
    // Starting inside a nest would hide it, and the largest group is least likely to lie in one.
    int largest = waiting[0];
    for (int name : waiting) {
      largest = groups.size(name) > groups.size(largest) ? name : largest;
    }
    int[] mates = partition.graph().mates();
    int[] first = new int[2 * partition.open()];
    int[] second = new int[first.length];
    for (int i = 0; i < first.length; i += 2) {
      first[i] = i == 0 ? 2 * largest : partition.link(first[i - 1]);
      first[i + 1] = first[i] ^ 1;
      second[i] = i == 0 ? 2 * largest : partition.link(second[i - 1]);
      second[i + 1] = mates[second[i]];
    }
    byte[] outermost = new byte[mates.length];
    countOutermost(first, groups, outermost);
    countOutermost(second, groups, outermost);
    for (int i = 0; i < first.length; i += 2) {
      int node = first[i];
      boolean cut = outermost[node] == 2 || outermost[partition.link(node)] == 2;
      if (!cut && groups.of(node) != groups.beyond(node)) {
        groups.merge(groups.of(node), groups.beyond(node));
      }
    }
  }

  /** Adds 1 at the first and the last node of each group on a walk. */
  private static void countOutermost(int[] walk, Groups groups, byte[] count) {
    int[] visited = new int[count.length / 2];
    for (int node : walk) {
      int name = groups.of(node);
      visited[name]++;
      if (visited[name] == 1 || visited[name] == 2 * groups.size(name)) {
        count[node]++;
      }
    }
  }
}
