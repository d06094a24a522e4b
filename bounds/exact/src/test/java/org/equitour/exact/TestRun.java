package org.equitour.exact;

import java.util.List;
import java.util.SplittableRandom;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Run;

/** A run that keeps its bound, and is cancelled after it has been asked so often. */
public final class TestRun implements Run {
  private long questions;
  private double bound = Double.NEGATIVE_INFINITY;

  private TestRun(long questions) {
    this.questions = questions;
  }

  public static TestRun endless() {
    return new TestRun(Long.MAX_VALUE);
  }

  public static TestRun cancelledAfter(int questions) {
    return new TestRun(questions);
  }

  public double bound() {
    return bound;
  }

  @Override
  public void prove(double proven) {
    bound = Math.max(bound, proven);
  }

  @Override
  public boolean over() {
    return --questions < 0;
  }

  @Override
  public SplittableRandom random() {
    return new SplittableRandom(1);
  }

  @Override
  public int threads() {
    return 1;
  }

  @Override
  public void spend(long iterations) {}

  @Override
  public double progress() {
    return 0;
  }

  @Override
  public long iterationsLeft() {
    return Long.MAX_VALUE;
  }

  @Override
  public Run part(double share) {
    return this;
  }

  @Override
  public <T> List<T> fork(int tasks, double share, Task<T> task) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void report(Routes routes) {}
}
