/** Vehicles that carry a limited load. */
@NullMarked
package org.equitour.variants.capacities;

import org.jspecify.annotations.NullMarked;
