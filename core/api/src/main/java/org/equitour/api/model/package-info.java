/** Problems and plans, in the user's terms. */
@NullMarked
package org.equitour.api.model;

import org.jspecify.annotations.NullMarked;
