/** Problems and tours in the format of TSPLIB 95 (Reinelt 1995). */
@NullMarked
package org.equitour.formats.tsplib;

import org.jspecify.annotations.NullMarked;
