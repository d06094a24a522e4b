package org.equitour.roads;

/** A way of travelling. */
enum Mode {
  CAR("by car"),
  BICYCLE("by bicycle"),
  FOOT("on foot");

  private final String phrase;

  Mode(String phrase) {
    this.phrase = phrase;
  }

  /** Returns the words that follow "travel". */
  String phrase() {
    return phrase;
  }
}
