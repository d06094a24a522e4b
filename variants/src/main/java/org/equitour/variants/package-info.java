/** The plugin that offers the built-in problem variants. */
@NullMarked
package org.equitour.variants;

import org.jspecify.annotations.NullMarked;
