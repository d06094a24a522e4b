/**
 * The plugin that writes a plan as one HTML page. Java writes all the text, so the page reads and
 * prints without scripts; the scripts beside these classes add the map and the controls.
 */
@NullMarked
package org.equitour.report;

import org.jspecify.annotations.NullMarked;
