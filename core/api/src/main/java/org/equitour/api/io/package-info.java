/** Readers and writers: how problems and plans meet files. */
@NullMarked
package org.equitour.api.io;

import org.jspecify.annotations.NullMarked;
