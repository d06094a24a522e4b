/** Crossovers and searches of tours that never reverse a path (Buriol et al. 2004). */
@NullMarked
package org.equitour.crossovers.arcs;

import org.jspecify.annotations.NullMarked;
