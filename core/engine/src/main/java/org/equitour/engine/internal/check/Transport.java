package org.equitour.engine.internal.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Sends supplies to receivers of limited room, along shortest augmenting paths. Used once. */
final class Transport {
  /** Senders whose supplies exceed the room of all the receivers open to them (Hall 1935). */
  record Shortage(BitSet senders, BitSet receivers) {}

  private final int[] supply;
  private final int[] room;
  private final int[][] receiversOf;

  /** For each receiver, the amounts that it holds by sender. */
  private final List<Map<Integer, Integer>> held = new ArrayList<>();

  private final int[] reachedFrom;
  private final int[] displacedAt;

  Transport(int[] supply, int[] room, int[][] receiversOf) {
    this.supply = supply.clone();
    this.room = room.clone();
    this.receiversOf = receiversOf;
    reachedFrom = new int[room.length];
    displacedAt = new int[supply.length];
    for (int receiver = 0; receiver < room.length; receiver++) {
      held.add(new LinkedHashMap<>());
    }
  }

  /** Returns why not everything can be sent, if so. */
  Optional<Shortage> shortage() {
    Shortage seen = new Shortage(new BitSet(), new BitSet());
    for (int sender = 0; sender < supply.length; sender++) {
      for (int receiver : receiversOf[sender]) {
        reachedFrom[receiver] = sender;
        augment(sender, receiver);
      }
      while (supply[sender] > 0) {
        int free = findRoom(sender, seen);
        if (free < 0) {
          return Optional.of(seen);
        }
        augment(sender, free);
      }
    }
    return Optional.empty();
  }

  /** Returns a receiver with room, or -1; either way {@code seen} holds what was reached. */
  private int findRoom(int source, Shortage seen) {
    seen.senders().clear();
    seen.receivers().clear();
    seen.senders().set(source);
    ArrayDeque<Integer> full = new ArrayDeque<>();
    int free = reach(source, seen, full);
    while (free < 0 && !full.isEmpty()) {
      int receiver = full.remove();
      for (int sender : held.get(receiver).keySet()) {
        if (free < 0 && !seen.senders().get(sender)) {
          seen.senders().set(sender);
          displacedAt[sender] = receiver;
          free = reach(sender, seen, full);
        }
      }
    }
    return free;
  }

  private int reach(int sender, Shortage seen, ArrayDeque<Integer> full) {
    for (int receiver : receiversOf[sender]) {
      if (!seen.receivers().get(receiver)) {
        seen.receivers().set(receiver);
        reachedFrom[receiver] = sender;
        if (room[receiver] > 0) {
          return receiver;
        }
        full.add(receiver);
      }
    }
    return -1;
  }

  private void augment(int source, int free) {
    int amount = Math.min(supply[source], room[free]);
    for (int s = reachedFrom[free]; s != source; s = reachedFrom[displacedAt[s]]) {
      amount = Math.min(amount, held.get(displacedAt[s]).getOrDefault(s, 0));
    }
    if (amount == 0) {
      return;
    }
    supply[source] -= amount;
    room[free] -= amount;
    shift(reachedFrom[free], free, amount);
    for (int s = reachedFrom[free]; s != source; s = reachedFrom[displacedAt[s]]) {
      shift(s, displacedAt[s], -amount);
      shift(reachedFrom[displacedAt[s]], displacedAt[s], amount);
    }
  }

  private void shift(int sender, int receiver, int amount) {
    held.get(receiver).merge(sender, amount, Integer::sum);
    held.get(receiver).remove(sender, 0);
  }
}
