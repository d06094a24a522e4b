/** Plans that are cut from one tour of all stops. */
@NullMarked
package org.equitour.neighborhoods.split;

import org.jspecify.annotations.NullMarked;
