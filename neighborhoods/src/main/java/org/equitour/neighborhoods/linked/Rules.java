package org.equitour.neighborhoods.linked;

import java.util.List;
import org.equitour.api.search.Network;
import org.equitour.api.search.Quota;
import org.equitour.api.search.Variant;
import org.equitour.neighborhoods.fleet.Quotas;

/**
 * The variants, sorted by how they are priced.
 *
 * @param quota the first quota, whose sum is kept beside each route's travel
 * @param judges one for each of the other variants
 */
@SuppressWarnings("ArrayRecordComponent") // The judges are looped over in hot code.
record Rules(Quota quota, Judge[] judges) {
  static Rules of(List<Variant> variants, Network network) {
    return new Rules(
        Quotas.first(variants),
        Quotas.others(variants).stream()
            .map(variant -> Judge.of(variant, network))
            .toArray(Judge[]::new));
  }
}
