/** Solvers for programmes that are written out in full. */
@NullMarked
package org.equitour.exact.milp;

import org.jspecify.annotations.NullMarked;
