/** Bounds and candidate edges for a single tour. */
@NullMarked
package org.equitour.bounds.tour;

import org.jspecify.annotations.NullMarked;
