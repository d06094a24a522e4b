/** From a checked tree of components to objects. */
@NullMarked
package org.equitour.engine.internal.wiring;

import org.jspecify.annotations.NullMarked;
