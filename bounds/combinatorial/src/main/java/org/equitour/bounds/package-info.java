/** Lower bounds from shortest paths and trees. */
@NullMarked
package org.equitour.bounds;

import org.jspecify.annotations.NullMarked;
