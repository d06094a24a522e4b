/** Routes as linked lists with running sums on demand, and the pricing of changes to them. */
@NullMarked
package org.equitour.neighborhoods.linked;

import org.jspecify.annotations.NullMarked;
