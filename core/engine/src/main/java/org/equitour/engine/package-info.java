/** The library's front door: start at {@link org.equitour.engine.Equitour}. */
@NullMarked
package org.equitour.engine;

import org.jspecify.annotations.NullMarked;
