/** Finds plugins on the class path and in jars, and keeps the jars apart. */
@NullMarked
package org.equitour.engine.internal.plugins;

import org.jspecify.annotations.NullMarked;
