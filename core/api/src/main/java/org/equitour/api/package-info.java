/** How a plugin offers components, and how they report faults. */
@NullMarked
package org.equitour.api;

import org.jspecify.annotations.NullMarked;
