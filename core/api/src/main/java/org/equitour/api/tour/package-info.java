/** The parts of a solver for one tour, which may be a whole problem or one route of a plan. */
@NullMarked
package org.equitour.api.tour;

import org.jspecify.annotations.NullMarked;
