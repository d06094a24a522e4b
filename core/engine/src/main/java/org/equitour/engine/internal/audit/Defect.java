package org.equitour.engine.internal.audit;

/** Proof that a named component is wrong. */
public final class Defect extends IllegalStateException {
  Defect(String message, Throwable cause) {
    super(message, cause);
    // Others' code may be on the stack here, and would be taken for the culprit. The cause has it.
    setStackTrace(new StackTraceElement[0]);
  }

  /** The message is the whole report, and this class's name would mean nothing to its reader. */
  @Override
  @SuppressWarnings("OverrideThrowableToString")
  public String toString() {
    return String.valueOf(getMessage());
  }
}
