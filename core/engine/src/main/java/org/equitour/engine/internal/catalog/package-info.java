/** What the plugins offer, by kind and name. */
@NullMarked
package org.equitour.engine.internal.catalog;

import org.jspecify.annotations.NullMarked;
