/** The best 4-opt move, after Lancia and Dalpasso (2024). */
@NullMarked
package org.equitour.neighborhoods.fouropt;

import org.jspecify.annotations.NullMarked;
