/** How descents and tabu search compare moves, and in which order they look for them. */
@NullMarked
package org.equitour.neighborhoods.ranked;

import org.jspecify.annotations.NullMarked;
