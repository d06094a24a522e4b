/** Equitour as a library. */
@NullMarked
package org.example.embedding;

import org.jspecify.annotations.NullMarked;
