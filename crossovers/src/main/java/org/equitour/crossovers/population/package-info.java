/** The frame that all population searches share, whatever their members are. */
@NullMarked
package org.equitour.crossovers.population;

import org.jspecify.annotations.NullMarked;
