/** Stops, fleets and matrices in CSV and its relatives. */
@NullMarked
package org.equitour.formats.table;

import org.jspecify.annotations.NullMarked;
