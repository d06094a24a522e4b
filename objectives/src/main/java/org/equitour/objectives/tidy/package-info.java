/** Routes without detours, and the searches that keep them so. */
@NullMarked
package org.equitour.objectives.tidy;

import org.jspecify.annotations.NullMarked;
