/** Searches that follow one solution. */
@NullMarked
package org.equitour.neighborhoods.search;

import org.jspecify.annotations.NullMarked;
