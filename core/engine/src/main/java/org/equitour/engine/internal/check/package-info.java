/** Recomputes plans from the problem, and proves that none exists. */
@NullMarked
package org.equitour.engine.internal.check;

import org.jspecify.annotations.NullMarked;
