/** The edge assembly crossover of Nagata and Kobayashi (2013). */
@NullMarked
package org.equitour.crossovers.eax;

import org.jspecify.annotations.NullMarked;
