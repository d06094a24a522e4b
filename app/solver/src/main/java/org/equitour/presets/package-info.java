/** The built-in solver configurations. */
@NullMarked
package org.equitour.presets;

import org.jspecify.annotations.NullMarked;
