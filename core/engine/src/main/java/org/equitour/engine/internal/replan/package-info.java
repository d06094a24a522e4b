/** Starting from an earlier plan, and keeping parts of it. */
@NullMarked
package org.equitour.engine.internal.replan;

import org.jspecify.annotations.NullMarked;
