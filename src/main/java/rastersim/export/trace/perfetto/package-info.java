/** The timeline trace. */
@NullMarked
package rastersim.export.trace.perfetto;

import org.jspecify.annotations.NullMarked;
