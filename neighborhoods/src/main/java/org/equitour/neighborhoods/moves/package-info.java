/** The classic moves, each described as pieces of the old routes. */
@NullMarked
package org.equitour.neighborhoods.moves;

import org.jspecify.annotations.NullMarked;
