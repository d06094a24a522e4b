/** Solves tiny problems exactly, by dynamic programming over the sets of their stops. */
@NullMarked
package org.equitour.bounds.subsets;

import org.jspecify.annotations.NullMarked;
