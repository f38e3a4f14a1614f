/** Test vectors for RTL. */
@NullMarked
package rastersim.export.trace.vectors;

import org.jspecify.annotations.NullMarked;
