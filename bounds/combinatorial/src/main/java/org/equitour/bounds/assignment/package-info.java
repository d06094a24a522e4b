/** The assignment relaxation of tours with one-way costs. */
@NullMarked
package org.equitour.bounds.assignment;

import org.jspecify.annotations.NullMarked;
