package org.equitour.neighborhoods.linked;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.equitour.api.search.Network;
import org.equitour.api.search.Quota;
import org.equitour.api.search.Variant;

/**
 * The variants, sorted by how they are priced.
 *
 * @param quota the first quota, whose sum is kept beside each route's travel
 * @param judges one for each of the other variants
 */
@SuppressWarnings("ArrayRecordComponent") // The judges are looped over in hot code.
record Rules(Quota quota, Judge[] judges) {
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

  static Rules of(List<Variant> variants, Network network) {
    List<Variant> others = new ArrayList<>(variants);
    Optional<Variant> summed =
        variants.stream().filter(variant -> variant.quota().isPresent()).findFirst();
    summed.ifPresent(others::remove);
    return new Rules(
        summed.flatMap(Variant::quota).orElseGet(Unlimited::new),
        others.stream().map(variant -> Judge.of(variant, network)).toArray(Judge[]::new));
  }
}
