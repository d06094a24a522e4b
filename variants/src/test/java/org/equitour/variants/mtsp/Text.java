package org.equitour.variants.mtsp;

import org.equitour.api.io.Source;

/** A source in memory. These readers have nothing to warn of. */
record Text(String name, String text) implements Source {
  @Override
  public void warn(String message) {
    throw new AssertionError(message);
  }
}
