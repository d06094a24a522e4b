/**
 * Models of the least total workload, for vehicles with depots and limits on their stops of their
 * own.
 */
@NullMarked
package org.equitour.exact.total;

import org.jspecify.annotations.NullMarked;
