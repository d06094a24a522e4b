/** The benchmark files of the multiple travelling salesman problem. */
@NullMarked
package org.equitour.variants.mtsp;

import org.jspecify.annotations.NullMarked;
