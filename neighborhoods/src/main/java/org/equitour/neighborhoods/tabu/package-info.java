/** Tabu search. */
@NullMarked
package org.equitour.neighborhoods.tabu;

import org.jspecify.annotations.NullMarked;
