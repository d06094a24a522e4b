/** What good and fair mean. */
@NullMarked
package org.equitour.objectives;

import org.jspecify.annotations.NullMarked;
