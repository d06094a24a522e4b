/** The branch-cut-price tree. */
@NullMarked
package org.equitour.exact.tree;

import org.jspecify.annotations.NullMarked;
