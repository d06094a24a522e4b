/** From files to text. */
@NullMarked
package org.equitour.engine.internal.io;

import org.jspecify.annotations.NullMarked;
