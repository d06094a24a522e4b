/** The vehicle-indexed model of Bhadoriya, Deka and Sundar for short and fair routes. */
@NullMarked
package org.equitour.exact.fair;

import org.jspecify.annotations.NullMarked;
