/**
 * Constructions and the ruin-and-recreate move, which share the search for a stop's cheapest place.
 */
@NullMarked
package org.equitour.neighborhoods.insertion;

import org.jspecify.annotations.NullMarked;
