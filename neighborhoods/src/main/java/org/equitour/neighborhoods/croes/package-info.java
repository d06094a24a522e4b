/** The method of Croes (1958). */
@NullMarked
package org.equitour.neighborhoods.croes;

import org.jspecify.annotations.NullMarked;
