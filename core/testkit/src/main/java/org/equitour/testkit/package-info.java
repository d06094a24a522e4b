/** Contract tests for the components of a plugin: see {@link ComponentContract}. */
@NullMarked
package org.equitour.testkit;

import org.jspecify.annotations.NullMarked;
