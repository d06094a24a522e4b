/** The search that breeds annealed plans in rounds. */
@NullMarked
package org.equitour.crossovers.rounds;

import org.jspecify.annotations.NullMarked;
