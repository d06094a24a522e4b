/** The iterated two-stage heuristic of Zheng et al. (2022), and its clustering. */
@NullMarked
package org.equitour.neighborhoods.twostage;

import org.jspecify.annotations.NullMarked;
