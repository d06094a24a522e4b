package org.equitour.engine.internal.config;

import static org.equitour.engine.internal.catalog.SettingField.TYPE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.equitour.engine.internal.catalog.Catalog;
import org.jspecify.annotations.Nullable;

/**
 * What the layers say about one place of a configuration, lowest first. Only components merge; of
 * any other value the top one counts.
 */
record Layered(List<Entry> entries) {
  /**
   * One layer's word.
   *
   * @param keyOrigin where its key stands
   * @param inherits whether naming the type beneath keeps the settings beneath
   */
  record Entry(Tree tree, String keyOrigin, boolean inherits) {}

  /**
   * A component, merged one level deep.
   *
   * @param type what names it, if a layer does
   */
  record Merged(@Nullable Tree type, Map<String, Layered> settings) {}

  static Layered of(Tree tree) {
    return new Layered(List.of(new Entry(tree, tree.origin(), false)));
  }

  static Layered of(Tree.Field field, boolean inherits) {
    return new Layered(List.of(new Entry(field.value(), field.origin(), inherits)));
  }

  /** Returns these with more on top. */
  Layered under(Layered above) {
    List<Entry> both = new ArrayList<>(entries);
    both.addAll(above.entries);
    return new Layered(both);
  }

  Tree top() {
    return entries.get(entries.size() - 1).tree();
  }

  String keyOrigin() {
    return entries.get(entries.size() - 1).keyOrigin();
  }

  /**
   * Merges the layers as a component.
   *
   * @param expand reads a short form, or gives nothing if it is malformed
   */
  Merged merge(Function<Tree.Text, Optional<Tree.Fields>> expand) {
    Tree type = null;
    Map<String, Layered> settings = new LinkedHashMap<>();
    for (Entry entry : entries) {
      Tree tree = entry.tree();
      if (tree instanceof Tree.Text text && !text.value().isEmpty()) {
        tree = expand.apply(text).map(Tree.class::cast).orElse(new Tree.Unknown(text.origin()));
      }
      if (!(tree instanceof Tree.Fields mapping)) {
        type = tree instanceof Tree.Unknown ? tree : null;
        settings.clear();
        continue;
      }
      Map<String, Tree.Field> fields = new LinkedHashMap<>(mapping.fields());
      Tree.Field named = fields.remove(TYPE);
      boolean inherits = entry.inherits() && (named == null || same(named.value(), type));
      if (named != null && !inherits) {
        type = named.value();
        settings.clear();
      } else if (type instanceof Tree.Text name && name.value().equals(Catalog.NONE)) {
        type = null;
      }
      fields.forEach((key, field) -> settings.merge(key, of(field, inherits), Layered::under));
    }
    return new Merged(type, settings);
  }

  static boolean same(Tree name, @Nullable Tree other) {
    return name instanceof Tree.Text a
        && other instanceof Tree.Text b
        && a.value().equals(b.value());
  }
}
