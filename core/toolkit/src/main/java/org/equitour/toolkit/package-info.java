/** Data structures that plugins share. No solver logic lives here. */
@NullMarked
package org.equitour.toolkit;

import org.jspecify.annotations.NullMarked;
