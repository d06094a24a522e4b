/** Time windows, and limits on how long a route takes. */
@NullMarked
package org.equitour.variants.windows;

import org.jspecify.annotations.NullMarked;
