/** The {@code .rtrace} format, streamed into the driver. Knows no number format of the hardware. */
@NullMarked
package rastersim.workload.trace;

import org.jspecify.annotations.NullMarked;
