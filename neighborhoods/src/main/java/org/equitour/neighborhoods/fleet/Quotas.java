package org.equitour.neighborhoods.fleet;

import java.util.ArrayList;
import java.util.List;
import org.equitour.api.search.Quota;
import org.equitour.api.search.Variant;

/** Finds the sum over stops, such as a load, that is worth keeping up beside the travel. */
public final class Quotas {
  private record Unlimited() implements Quota {
    @Override
    public double amount(int stop) {
      return 0;
    }

    @Override
    public double violation(int route, double sum) {
      return 0;
    }
  }

  private Quotas() {}

  /** Returns the first quota of the variants, or else one that allows everything. */
  public static Quota first(List<Variant> variants) {
    return variants.stream()
        .flatMap(variant -> variant.quota().stream())
        .findFirst()
        .orElseGet(Unlimited::new);
  }

  /** Returns whether a {@link #first} quota is a variant's. */
  public static boolean binds(Quota quota) {
    return !(quota instanceof Unlimited);
  }

  /** Returns the variants that the {@link #first} quota does not stand for. */
  public static List<Variant> others(List<Variant> variants) {
    int summed = 0;
    while (summed < variants.size() && variants.get(summed).quota().isEmpty()) {
      summed++;
    }
    List<Variant> others = new ArrayList<>(variants);
    if (summed < variants.size()) {
      others.remove(summed);
    }
    return others;
  }
}
