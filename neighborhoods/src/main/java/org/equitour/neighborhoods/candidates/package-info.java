/** Which neighbours are worth trying. */
@NullMarked
package org.equitour.neighborhoods.candidates;

import org.jspecify.annotations.NullMarked;
