/**
 * Proofs of optimality. An {@link org.equitour.api.exact.ExactModel} states a problem as a {@link
 * org.equitour.api.exact.Program}, and hands it to a {@link org.equitour.api.exact.MilpSolver} or a
 * {@link org.equitour.api.exact.TreeSolver} from its settings.
 */
@NullMarked
package org.equitour.api.exact;

import org.jspecify.annotations.NullMarked;
