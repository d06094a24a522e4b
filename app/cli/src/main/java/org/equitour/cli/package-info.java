/** The equitour command. It reaches the engine through its facade only. */
@NullMarked
package org.equitour.cli;

import org.jspecify.annotations.NullMarked;
