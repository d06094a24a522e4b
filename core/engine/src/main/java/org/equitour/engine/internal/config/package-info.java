/** From YAML and overrides to a checked tree of components. */
@NullMarked
package org.equitour.engine.internal.config;

import org.jspecify.annotations.NullMarked;
