/** The history of one pixel. */
@NullMarked
package rastersim.export.trace.pixel;

import org.jspecify.annotations.NullMarked;
