/** Populations of single tours. */
@NullMarked
package org.equitour.crossovers.tours;

import org.jspecify.annotations.NullMarked;
