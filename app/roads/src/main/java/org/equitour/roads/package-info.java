/**
 * Travel costs along roads. GraphHopper imports and contracts a network; the rest is plain arrays.
 */
@NullMarked
package org.equitour.roads;

import org.jspecify.annotations.NullMarked;
