package org.equitour.engine.internal.audit;

/**
 * A broken contract that is not yet laid at anyone's door. One that is thrown is blamed on the
 * component whose call it ends.
 */
public final class Finding extends RuntimeException {
  private final StringBuilder text;

  /** Takes words that follow the component's name, such as "loses a stop". */
  public Finding(String fault) {
    text = new StringBuilder(fault);
  }

  /** Adds a line of evidence. */
  public Finding with(String label, Object value) {
    text.append("\n  ").append(label).append(": ").append(value);
    return this;
  }

  /** Adds the two values that disagree. */
  public Finding values(Object claimed, Object recomputed) {
    return with("claimed", claimed).with("recomputed", recomputed);
  }

  @Override
  public String getMessage() {
    return text.toString();
  }
}
