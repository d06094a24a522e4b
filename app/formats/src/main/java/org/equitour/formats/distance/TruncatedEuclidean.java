package org.equitour.formats.distance;

import jakarta.inject.Inject;
import org.equitour.api.Setting;
import org.equitour.api.model.RadialRule;

/** The straight line cut off after some decimals, as in the literature on Solomon's instances. */
public final class TruncatedEuclidean implements RadialRule {
  /** Keeps 4.35, which times 100 is just below 435 in binary, from becoming 4.34. */
  private static final double SLACK = 1e-9;

  record Settings(@Setting(value = "1", doc = "Decimals kept", min = 0, max = 9) int decimals) {}

  private final int decimals;
  private final double scale;

  @Inject
  TruncatedEuclidean(Settings settings) {
    this(settings.decimals());
  }

  /** Keeps so many decimals. */
  public TruncatedEuclidean(int decimals) {
    this.decimals = decimals;
    scale = Math.pow(10, decimals);
  }

  @Override
  public String label() {
    return "euclidean-truncated:decimals=" + decimals;
  }

  @Override
  public boolean metric() {
    return false;
  }

  @Override
  public double ofSquared(double squared) {
    return Math.floor(Math.sqrt(squared) * scale + SLACK) / scale;
  }
}
