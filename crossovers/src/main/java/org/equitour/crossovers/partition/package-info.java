/** Crossovers that choose between two tours piece by piece. */
@NullMarked
package org.equitour.crossovers.partition;

import org.jspecify.annotations.NullMarked;
