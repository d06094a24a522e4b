/** Files for maps and navigation devices: GeoJSON and GPX. */
@NullMarked
package org.equitour.formats.map;

import org.jspecify.annotations.NullMarked;
