/** Moves, constructions, and the searches that follow one solution. */
@NullMarked
package org.equitour.neighborhoods;

import org.jspecify.annotations.NullMarked;
