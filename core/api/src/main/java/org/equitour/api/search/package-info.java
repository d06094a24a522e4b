/** The parts of a solver, and the numbered view of a problem that they work on. */
@NullMarked
package org.equitour.api.search;

import org.jspecify.annotations.NullMarked;
