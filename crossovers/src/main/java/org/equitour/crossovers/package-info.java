/** Recombination, and the searches that keep a population. */
@NullMarked
package org.equitour.crossovers;

import org.jspecify.annotations.NullMarked;
