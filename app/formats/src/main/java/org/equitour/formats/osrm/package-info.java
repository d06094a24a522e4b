/** Saved replies of the OSRM routing server. */
@NullMarked
package org.equitour.formats.osrm;

import org.jspecify.annotations.NullMarked;
