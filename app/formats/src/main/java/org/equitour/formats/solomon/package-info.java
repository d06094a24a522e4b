/** Solomon's benchmark with time windows. */
@NullMarked
package org.equitour.formats.solomon;

import org.jspecify.annotations.NullMarked;
