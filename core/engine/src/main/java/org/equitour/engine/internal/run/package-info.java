/** Budgets, threads and stopping. */
@NullMarked
package org.equitour.engine.internal.run;

import org.jspecify.annotations.NullMarked;
