package org.equitour.api;

/** A fault in a file, option, configuration or plugin that the user can mend. */
public class InputException extends RuntimeException {
  /** Takes a message that names the place, the fault and the remedy. */
  public InputException(String message) {
    super(message);
  }

  /** As {@link #InputException(String)}, with the underlying failure. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
