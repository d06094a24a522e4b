package org.equitour.engine.internal.config;

import java.util.List;
import java.util.Map;

/** Configuration as it was written. Text has no type until a setting gives it one. */
sealed interface Tree {
  /** Returns where it was written, such as a file and line. */
  String origin();

  record Text(String value, String origin) implements Tree {}

  record Items(List<Tree> items, String origin) implements Tree {}

  record Fields(Map<String, Field> fields, String origin) implements Tree {}

  /** Stands for what a fault, already noted, has kept from being read. */
  record Unknown(String origin) implements Tree {}

  /** A key's value, and where the key stands, which may be lines above it. */
  record Field(Tree value, String origin) {}
}
