/** Plans as JSON and as lists of routes. */
@NullMarked
package org.equitour.formats.plan;

import org.jspecify.annotations.NullMarked;
