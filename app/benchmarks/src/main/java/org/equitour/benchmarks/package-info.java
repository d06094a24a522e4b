/**
 * JMH benchmarks of pricing, scans and the plugin seam, on 1,000 stops and 5 vehicles. Run them on
 * a quiet machine, in about 80 seconds:
 *
 * <pre>{@code
 * app/benchmarks/run -prof gc
 * }</pre>
 *
 * <p>A score is the nanoseconds of one price, or of one scan around one stop. The rows {@code
 * gc.alloc.rate.norm} give the bytes that it allocates.
 */
@NullMarked
package org.equitour.benchmarks;

import org.jspecify.annotations.NullMarked;
