/** Lin and Kernighan's search with the k-opt submoves of Helsgaun (2000, 2009). */
@NullMarked
package org.equitour.neighborhoods.kopt;

import org.jspecify.annotations.NullMarked;
