/** Edges that every plan must use. */
@NullMarked
package org.equitour.variants.fixededges;

import org.jspecify.annotations.NullMarked;
