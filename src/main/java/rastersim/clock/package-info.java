/** The clock, stages, FIFOs, pipelined units and the accounting of cycles. Knows no graphics. */
@NullMarked
package rastersim.clock;

import org.jspecify.annotations.NullMarked;
