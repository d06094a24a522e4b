/** Random problems and independent oracles, to test components against. */
@NullMarked
package org.equitour.testkit;

import org.jspecify.annotations.NullMarked;
