/** The plugin that offers the general file formats. */
@NullMarked
package org.equitour.formats;

import org.jspecify.annotations.NullMarked;
