/** A variant, an objective and a neighborhood for Equitour. */
@NullMarked
package org.example.plugin;

import org.jspecify.annotations.NullMarked;
