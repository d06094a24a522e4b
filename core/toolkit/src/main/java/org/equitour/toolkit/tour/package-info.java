/** What the parts that work on single tours share. */
@NullMarked
package org.equitour.toolkit.tour;

import org.jspecify.annotations.NullMarked;
