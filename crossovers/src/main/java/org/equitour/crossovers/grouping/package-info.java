/** Crossovers that pass on which vehicle serves which stop, for vehicles that differ. */
@NullMarked
package org.equitour.crossovers.grouping;

import org.jspecify.annotations.NullMarked;
