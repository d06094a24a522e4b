/** Reading JSON within limits, with errors that name the line and the path. */
@NullMarked
package org.equitour.formats.json;

import org.jspecify.annotations.NullMarked;
