/** The subgradient ascent over spanning trees that the tree bounds and alpha-nearness share. */
@NullMarked
package org.equitour.bounds.ascent;

import org.jspecify.annotations.NullMarked;
