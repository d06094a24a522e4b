/** The sizes that temperatures and penalties are measured in. */
@NullMarked
package org.equitour.neighborhoods.scale;

import org.jspecify.annotations.NullMarked;
