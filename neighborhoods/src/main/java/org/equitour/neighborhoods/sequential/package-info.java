/** The search of whole neighborhoods by Irnich, Funke and Gruenert (2006). */
@NullMarked
package org.equitour.neighborhoods.sequential;

import org.jspecify.annotations.NullMarked;
