/** Distance rules beyond the standard ones, and room for matrices. */
@NullMarked
package org.equitour.formats.distance;

import org.jspecify.annotations.NullMarked;
