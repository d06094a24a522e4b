/** Linear programmes, solved by OR-Tools and bounded safely in Java. */
@NullMarked
package org.equitour.exact.lp;

import org.jspecify.annotations.NullMarked;
