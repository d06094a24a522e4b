/**
 * Recomputes what components claim, and names the one that was wrong. A checked solve and the test
 * kit's contracts both run on this code.
 *
 * <p>Nothing here draws a run's random numbers, spends its work or edits its solutions, so a
 * checked run under a work budget gives the same routes as an unchecked one.
 */
@NullMarked
package org.equitour.engine.internal.audit;

import org.jspecify.annotations.NullMarked;
