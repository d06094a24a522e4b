package org.equitour.api;

/** Thrown by a component's constructor to refuse a problem that it cannot handle correctly. */
public final class UnsuitableException extends InputException {
  /** Takes a reason that completes "NAME does not suit this problem: ...". */
  public UnsuitableException(String reason) {
    super(reason);
  }
}
