/** The edge assembly crossover for several routes and depots (He and Hao 2023). */
@NullMarked
package org.equitour.crossovers.multiroute;

import org.jspecify.annotations.NullMarked;
