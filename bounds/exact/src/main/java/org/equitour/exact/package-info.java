/** Exact models, and the solvers under them. */
@NullMarked
package org.equitour.exact;

import org.jspecify.annotations.NullMarked;
