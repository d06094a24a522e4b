/** Scanning of text files, with errors that name the line. */
@NullMarked
package org.equitour.toolkit.text;

import org.jspecify.annotations.NullMarked;
