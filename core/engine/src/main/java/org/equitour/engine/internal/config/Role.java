package org.equitour.engine.internal.config;

import java.util.Locale;
import org.equitour.api.exact.ExactModel;
import org.equitour.api.search.Bound;
import org.equitour.api.search.Construction;
import org.equitour.api.search.Representation;
import org.equitour.api.search.Search;
import org.equitour.engine.internal.catalog.SettingField;

/** The top-level keys that hold components. */
enum Role {
  REPRESENTATION(Representation.class, "How routes are held and edited"),
  START(Construction.class, "Builds the first plan"),
  BOUNDS(Bound.class, "Lower bounds, of which the highest counts"),
  SEARCH(Search.class, "Improves the first plan"),
  POLISH(Search.class, "Breaks ties at the end, or is none"),
  EXACT(ExactModel.class, "Goes on to a proof of optimality, or is none");

  private final Class<?> kind;
  private final String doc;

  Role(Class<?> kind, String doc) {
    this.kind = kind;
    this.doc = doc;
  }

  boolean optional() {
    return this == POLISH || this == EXACT;
  }

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  SettingField setting() {
    return new SettingField(
        key(), kind, this == BOUNDS, "", doc, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }
}
