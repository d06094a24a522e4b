/** Improves a very large tour cell by cell. */
@NullMarked
package org.equitour.neighborhoods.partition;

import org.jspecify.annotations.NullMarked;
