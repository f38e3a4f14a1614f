/** Scan-out: a display that reads the front buffer all the time, beside the drawing. */
@NullMarked
package rastersim.pipeline.display;

import org.jspecify.annotations.NullMarked;
