/** The JSON problem file. */
@NullMarked
package org.equitour.formats.problem;

import org.jspecify.annotations.NullMarked;
