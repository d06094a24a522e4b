/** Opens xlsx workbooks, whose sheets the readers of tables then read. */
@NullMarked
package org.equitour.spreadsheets;

import org.jspecify.annotations.NullMarked;
