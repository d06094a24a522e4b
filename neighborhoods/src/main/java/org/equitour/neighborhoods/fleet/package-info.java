/** What constructions and searches need to know of the vehicles. */
@NullMarked
package org.equitour.neighborhoods.fleet;

import org.jspecify.annotations.NullMarked;
