/** Searches of plans that hand routes to a search of single tours. */
@NullMarked
package org.equitour.neighborhoods.tours;

import org.jspecify.annotations.NullMarked;
